import { writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { serveDownload, zipOf } from '../../../apps/desktop/src/engine/system/testing/platform-tools-server.ts';
import { createSandbox } from '../../harness/sandbox.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { currentStep, withAdb } from './fixtures.ts';

const REAL_ADB = '#!/bin/sh\nexec adb "$@"\n';

const test = withAdb.extend<{ downloads: ServerResponse[] }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  downloads: ({}, use) => use([]),
  // No server runs on the private port, and `ADB` narrows the search to the place that a download fills.
  engineEnv: async ({ adb, downloads }, use) => {
    await adb.stop();
    const server = await serveDownload((_, response) => downloads.push(response));
    const { home, remove } = createSandbox();
    const ADB = join(home, 'platform-tools', 'adb');
    await use({ ...adb.env, ADB, HOME: home, FRAMECAP_HOME: home, FRAMECAP_PLATFORM_TOOLS_URL: server.url });
    server.close();
    remove();
  },
});
test.skip(process.platform === 'win32', 'the stand-in for the downloaded adb is a shell script');

test('adb is downloaded only after the licence, with progress, and then starts', async ({
  page,
  open,
  engine,
  downloads,
}) => {
  await open('/');
  await expect(page.getByRole('link', { name: 'Android SDK licence' })).toHaveAttribute(
    'href',
    /^https:\/\/developer\.android\.com/,
  );
  const download = page.getByRole('button', { name: 'Download adb' });
  await expect(download).toBeDisabled();
  await expect(engine.api.system.downloadPlatformTools({} as never)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
  await expectAccessible(page);
  expect(downloads).toEqual([]);

  await page.getByLabel('I accept the licence').check();
  await download.click();
  await expect.poll(() => downloads.length).toBe(1);
  downloads[0].writeHead(503).end();
  await expect(page.getByRole('alert')).toContainText('the server answered 503');

  await download.click();
  await expect.poll(() => downloads.length).toBe(2);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(download).toBeVisible();

  await download.click();
  await expect.poll(() => downloads.length).toBe(3);
  const zip = await zipOf({ 'platform-tools/adb': REAL_ADB, 'platform-tools/NOTICE.txt': 'x'.repeat(400_000) });
  downloads.at(-1).writeHead(200, { 'content-length': zip.length }).write(zip.subarray(0, 200_000));
  await expect(page.getByRole('progressbar')).toHaveAttribute('aria-valuenow', '50');
  downloads.at(-1).end(zip.subarray(200_000));
  await expect(currentStep(page)).toContainText('Turn on USB debugging');
});

test('an adb that the user has is picked from the keyboard', async ({ page, open, engine }) => {
  writeFileSync(join(engine.root, 'adb'), REAL_ADB, { mode: 0o755 });
  await open('/connect');
  await page.getByRole('button', { name: 'I have adb' }).click();
  await expect(page.getByLabel('Path')).not.toHaveValue('');
  await page.getByLabel('Path').fill(engine.root);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'library', exact: true }).focus();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Path')).toHaveValue(join(engine.root, 'adb'));
  await page.getByRole('button', { name: 'Choose file' }).click();
  await expect(currentStep(page)).toContainText('Turn on USB debugging');
});

test('the demo needs no adb', async ({ page, open }) => {
  await open('/');
  await page.getByRole('button', { name: 'Try the demo' }).click();
  await expect(page.getByRole('button', { name: 'Start', exact: true })).toBeEnabled();
});
