import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { runCliJson } from '../../harness/cli.ts';
import { expect, expectAccessible, test } from '../fixtures.ts';

test.use({ engineEnv: { FRAMECAP_LIBRARY: '' } });

test('theme, preset and unattended are saved at once, and outlast the page', async ({ page, open, engine }) => {
  await open('/settings');
  await expect(page.getByLabel('Library folder', { exact: true })).toHaveAttribute(
    'placeholder',
    join(engine.home, 'library'),
  );
  await expectAccessible(page);
  const [{ name }] = await engine.api.options.presets();
  await page.getByRole('radio', { name: 'Dark' }).click();
  await page.getByLabel('Default preset').selectOption(name);
  await page.getByRole('switch').click();
  await expect
    .poll(() => engine.api.system.settings())
    .toMatchObject({ theme: 'dark', defaultPreset: name, unattended: true });
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(page.getByRole('switch')).toBeChecked();
});

test('a wrong path is refused beside its box, and changes nothing', async ({ page, open, engine, expectedErrors }) => {
  expectedErrors.push(/400.*api\/settings/);
  await open('/settings');
  await page.getByLabel('adb program', { exact: true }).fill('<b>adb</b>');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('"<b>adb</b>" is not a full path');
  await page.getByLabel('Library folder', { exact: true }).fill(engine.root);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('alert').first()).toContainText('holds other files');
  expect(await engine.api.system.settings()).toMatchObject({ adbPath: null, libraryDirectory: null });
});

test("a library folder is made in the browser's picker, and the next start uses it", async ({ page, open, engine }) => {
  mkdirSync(join(engine.root, 'Studies'));
  await open('/settings');
  await page.getByRole('button', { name: 'Browse for the Library folder' }).click();
  await expect(page.getByLabel('Path')).not.toHaveValue('');
  await page.getByLabel('Path').fill(engine.root);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Studies' }).click();
  await expect(page.getByLabel('Path')).toHaveValue(join(engine.root, 'Studies'));
  await page.getByRole('button', { name: 'New folder' }).click();
  await expectAccessible(page);
  await page.getByLabel('Folder name').fill('Café 2');
  await page.keyboard.press('Enter');
  const chosen = join(engine.root, 'Studies', 'Café 2');
  await expect(page.getByLabel('Path')).toHaveValue(chosen);
  await page.getByRole('button', { name: 'Choose folder' }).click();

  await expect(page.getByText('The change applies at the next start')).toBeVisible();
  expect(await runCliJson(['sessions'], engine)).toEqual([]);
  expect(existsSync(join(chosen, 'engine.lock'))).toBe(true);
  await page.getByRole('button', { name: 'Reset the Library folder' }).click();
  await expect(page.getByText('The change applies at the next start')).toBeHidden();
});

test("in Electron the page uses the shell's dialog, restart and menu", async ({ page, open, engine }) => {
  await page.addInitScript(
    (picked) => {
      Object.assign(window, {
        framecap: {
          pickPath: async () => picked,
          reveal: async (path) => void Object.assign(window, { revealed: path }),
          restartEngine: async () => void Object.assign(window, { restarted: true }),
          onNavigate: (navigate) => Object.assign(window, { navigate }) && (() => {}),
        },
      });
    },
    join(engine.root, 'picked'),
  );
  await open('/help');
  await page.evaluate('navigate("/settings")');
  await page.getByRole('button', { name: 'Browse for the Library folder' }).click();
  await page.getByRole('button', { name: 'Switch now' }).click();
  await page.getByRole('button', { name: 'Show in folder' }).click();
  expect(await page.evaluate('[window.restarted, window.revealed]')).toEqual([true, '.']);
});
