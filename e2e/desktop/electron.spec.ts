import { _electron, expect, test } from '@playwright/test';
import { APP } from '../../scripts/bootstrap/checkout.js';
import { ALL_PARTS, buildStaleParts } from '../../scripts/build/parts.ts';
import { findElectron, hasDisplay } from '../../scripts/start/electron-binary.ts';
import { runCliJson } from '../harness/cli.ts';
import { createSandbox } from '../harness/sandbox.ts';

test('the Electron window captures from the demo phone, and quits cleanly', async () => {
  const executablePath = findElectron(process.env);
  const obstacle = executablePath
    ? !hasDisplay(process.env) && 'there is no display (try xvfb-run)'
    : 'the Electron binary is not installed ("npx install-electron" fetches it)';
  if (process.env.FRAMECAP_REQUIRE_ELECTRON) expect(obstacle).toBe(false);
  test.skip(obstacle !== false, obstacle || '');

  await buildStaleParts(ALL_PARTS);
  const sandbox = createSandbox({ FRAMECAP_NODE: process.execPath });
  const { ELECTRON_RUN_AS_NODE: _, ...env } = sandbox.env;
  const app = await _electron.launch({ executablePath, args: [APP], env });
  try {
    const page = await app.firstWindow();
    await page.getByRole('button', { name: 'Try the demo' }).click();
    expect(page.url()).not.toContain('token');
    expect(await page.evaluate('[typeof framecap.pickPath, typeof require, typeof process]')).toEqual([
      'function',
      'undefined',
      'undefined',
    ]);

    await page.getByRole('button', { name: /^Start/ }).click();
    await expect.poll(async () => (await runCliJson(['sessions'], sandbox))[0]?.frameCount ?? 0).toBeGreaterThan(1);
    await expect.poll(() => app.evaluate(({ powerSaveBlocker }) => powerSaveBlocker.isStarted(0))).toBe(true);

    await app.evaluate(({ Menu }) => {
      const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu?.items ?? []);
      items.find(({ label }) => label === 'Settings…').click();
    });
    await expect(page.getByRole('heading', { name: 'Settings', level: 1 })).toBeVisible();
  } finally {
    // Playwright cannot press a native button, so the question before quitting gets its answer here.
    await app.evaluate(({ dialog }) => {
      dialog.showMessageBox = async () => ({ response: 1, checkboxChecked: false });
    });
    await app.close();
  }
  expect(await runCliJson(['sessions'], sandbox)).toMatchObject([{ state: 'completed' }]);
  sandbox.remove();
});
