import { join } from 'node:path';
import { mountSmallDisk, NO_SMALL_DISK, type SmallDisk } from '../../harness/small-disk.ts';
import { test as base, expect, expectAccessible } from '../fixtures.ts';
import { button, moreFrames, start, state, textbox } from './capture-page.ts';

const test = base.extend<{ disk: SmallDisk }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  disk: async ({}, use) => {
    const disk = mountSmallDisk();
    if (!disk) return base.skip(true, NO_SMALL_DISK);
    await use(disk);
    disk.unmount();
  },
  engineEnv: ({ disk }, use) => use({ FRAMECAP_LIBRARY: join(disk.root, 'library') }),
});

test('a full disk pauses the capture, which then resumes, or ends without its last frames', async ({
  page,
  open,
  disk,
  engine,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 5\d\d.*\/stop/);
  const refusal = page.getByText('The disk that holds the library');
  await open('/phone/demo');
  await textbox(page, 'Interval').fill('100');
  await start(page);
  const [{ sessionId }] = await engine.api.captures.list();
  // The pause at 100 MB may come before any write fails; a still then does.
  const fillUntilRefused = () =>
    expect(async () => {
      disk.fill();
      engine.api.captures.mark({ sessionId }).catch(() => {});
      await expect(refusal.first()).toBeVisible({ timeout: 500 });
    }).toPass();

  await fillUntilRefused();
  await expect(state(page)).toHaveText('Paused');
  await expect(page.getByRole('alert')).toHaveCount(1);
  await expectAccessible(page);
  disk.free();
  await expect(refusal).toHaveCount(0);
  await button(page, 'Resume').click();
  await moreFrames(page, 2);
  await expect(page.getByRole('alert')).toHaveCount(0);

  await fillUntilRefused();
  await button(page, 'Stop').click();
  const question = page.getByRole('dialog', { name: 'End the session without its last frames?' });
  await expect(question).toContainText('they are lost');
  await button(question, 'End session').click();
  await expect(button(page, 'Capture again')).toBeVisible();
  expect(await engine.api.sessions.get({ sessionId })).toMatchObject({ state: 'interrupted' });
});
