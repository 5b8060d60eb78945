import { Recorder } from '../../../apps/desktop/src/engine/library/testing/recorder.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { paintScreen, phoneNamed, recordRetest, SIZE } from './checkout-session.ts';
import { test, tile } from './fixtures.ts';

test.use({
  recordings: {
    async record(library) {
      await recordRetest(library);
      // Left without an end, as by an engine that was killed.
      for (const [name, source] of [
        ['Away', 'agent'],
        ['Cut off', 'screencap'],
      ] as const) {
        const recorder = await Recorder.start(library, { name, source, phone: phoneNamed('Pixel 8') });
        await recorder.frame(await paintScreen('#336699'), { ...SIZE, format: 'png' });
        await recorder.writer.close();
      }
    },
  },
});

test('says in words why a session ended or waits', async ({ page, openSession, engine, idOf }) => {
  const main = page.getByRole('main');
  await openSession('Retest');
  await expect(main).toContainText('most likely because the phone was locked');
  await openSession('Cut off');
  await expect(main).toContainText('Interrupted before it could be stopped');

  await openSession('Away');
  await expect(main).toContainText('The phone is not connected');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'End session' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'End session' }).click();
  await expect(main).not.toContainText('The phone is not connected');
  expect(await engine.api.sessions.get({ sessionId: await idOf('Away') })).toMatchObject({
    state: 'interrupted',
    frameCount: 1,
  });
});

test('a session grows while it captures, and its options can be reused', async ({ page, openSession, engine }) => {
  const options = { capture: { interval: 200 }, image: { scaleResolution: 0.2 } };
  const { sessionId } = await engine.api.captures.start({ serial: 'demo', name: 'Live', options });
  await openSession('Live');
  await expect(page.getByRole('main').getByText('Capturing')).toBeVisible();
  const { frameCount: earlier } = await engine.api.sessions.get({ sessionId });
  await page.keyboard.press('End');
  await expect
    .poll(async () => (await engine.api.sessions.get({ sessionId })).frameCount)
    .toBeGreaterThan(earlier + 16);
  const stopped = await engine.api.captures.stop({ sessionId });
  await expect(tile(page, (stopped?.frameCount ?? 0) - 1)).toBeInViewport();

  await page.getByRole('button', { name: 'Session actions' }).click();
  await page.getByRole('menuitem', { name: 'Reuse these options' }).click();
  await page.getByRole('button', { name: /^Start/ }).click();
  await expect
    .poll(async () => (await engine.api.captures.list()).find(({ serial }) => serial === 'demo')?.options)
    .toEqual(stopped?.options);
});

test('a link to a session that is gone leads back to the library', async ({ page, open, expectedErrors }) => {
  expectedErrors.push(/404/);
  await open('/library/gone/3');
  await page.getByRole('button', { name: 'Open the library' }).click();
  await expect(page.getByRole('heading', { name: 'Library' })).toBeVisible();
});
