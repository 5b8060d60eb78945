import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { seedSession } from '../../../apps/desktop/src/engine/library/testing/seed-session.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { paintScreen, SIZE } from './checkout-session.ts';
import { expectTiles, test, tile } from './fixtures.ts';

const dialog = (page: Page, name: string) => page.getByRole('dialog', { name, exact: true });

async function beginExport(page: Page, directory: string, format: string) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('radio', { name: new RegExp(`^${format}`) }).click();
  await page.getByLabel('Save in').fill(directory);
}

async function finishExport(page: Page, frames: number) {
  await page.getByRole('button', { name: `Export ${frames} frames` }).click();
  await expect(dialog(page, 'Export finished')).toContainText(`Exported ${frames} frames.`);
}

test('exports a selection, a filter and a whole session in the four formats', async ({ page, openSession, engine }) => {
  const done = () => page.getByRole('button', { name: 'Done' }).click();
  await openSession('Checkout');
  await tile(page, 4).click({ modifiers: ['ControlOrMeta'] });
  await tile(page, 6).click({ modifiers: ['Shift'] });
  await beginExport(page, engine.root, 'Folder');
  await page.getByLabel('Scale').selectOption('50%');
  await page.getByLabel('Images', { exact: true }).selectOption('JPEG');
  await expectAccessible(page);
  await finishExport(page, 3);
  await expectAccessible(page);
  const folder = join(engine.root, 'Checkout');
  const { frames } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  expect(frames.map(({ frameNumber }) => frameNumber)).toEqual([4, 5, 6]);
  expect(await sharp(join(folder, frames[0].file)).metadata()).toMatchObject({ format: 'jpeg', width: SIZE.width / 2 });

  // The request is answered here, as the engine would open a file manager.
  await page.route('**/api/reveal', (route) => route.fulfill({ json: {} }));
  const revealing = page.waitForRequest('**/api/reveal');
  await page.getByRole('button', { name: 'Reveal' }).click();
  expect((await revealing).postDataJSON()).toEqual({ path: folder });
  await done();

  await page.getByRole('button', { name: 'Select none' }).click();
  await page.getByRole('button', { name: 'Hide duplicates' }).click();
  await expectTiles(page, [0, 6, 18, 22]);
  await beginExport(page, engine.root, 'GIF');
  await finishExport(page, 4);
  expect(await sharp(join(engine.root, 'Checkout.gif')).metadata()).toMatchObject({ format: 'gif', pages: 4 });
  await done();

  await beginExport(page, engine.root, 'HTML report');
  await page.getByRole('radio', { name: 'Whole session (24)' }).click();
  await finishExport(page, 24);
  expect(readFileSync(join(engine.root, 'Checkout report', 'index.html'), 'utf8')).toContain('total is wrong');
  await done();

  await beginExport(page, engine.root, 'ZIP');
  await page.getByLabel('Name').fill('screens');
  await finishExport(page, 4);
  expect(readFileSync(join(engine.root, 'screens.zip')).subarray(0, 2).toString()).toBe('PK');
});

test('refuses to overwrite a file, and offers a download that imports again', async ({
  page,
  openSession,
  open,
  engine,
  expectedErrors,
}) => {
  expectedErrors.push(/409/);
  const taken = join(engine.root, 'Checkout.zip');
  writeFileSync(taken, 'mine');
  await openSession('Checkout');
  await beginExport(page, engine.root, 'ZIP');
  await page.getByRole('button', { name: 'Export 24 frames' }).click();
  await expect(dialog(page, 'Export').getByRole('alert')).toContainText(taken);
  expect(readFileSync(taken, 'utf8')).toBe('mine');

  await page.getByLabel('Scale').selectOption('50%');
  const downloading = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download as ZIP' }).click();
  const saved = join(engine.root, 'downloaded.zip');
  await (await downloading).saveAs(saved);
  await page.getByRole('button', { name: 'Cancel' }).click();

  await open('/library');
  await page.getByRole('button', { name: 'Import' }).click();
  await page.getByLabel('Folder or ZIP file').fill(saved);
  await page.keyboard.press('Enter');
  await expect(dialog(page, 'Import finished')).toContainText('Imported 24 frames as “Checkout”');
  const widths = (await engine.api.sessions.list())
    .filter(({ name }) => name === 'Checkout')
    .map(async ({ id }) => (await engine.api.frames.list({ sessionId: id, limit: 1 })).frames[0].width);
  expect(new Set(await Promise.all(widths))).toEqual(new Set([SIZE.width, SIZE.width / 2]));
});

test('imports a folder of screenshots, and names each file that it skipped', async ({ page, open, engine }) => {
  const folder = join(engine.root, 'Shots');
  mkdirSync(folder);
  for (const number of [1, 2]) writeFileSync(join(folder, `${number}.png`), await paintScreen(`#${number}88`));
  writeFileSync(join(folder, '3.png'), 'not an image');
  await open('/library');
  await page.getByRole('button', { name: 'Import' }).click();
  await page.getByLabel('Folder or ZIP file').fill(folder);
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Skipped files' }).getByRole('listitem')).toHaveText([/^3\.png \w+/]);
  await expectAccessible(page);
  await expect(page.getByRole('button', { name: 'Open session' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Shots');
  await expectTiles(page, [0, 1]);
});

test.describe('a long export', () => {
  test.use({ recordings: { record: (library) => seedSession(library, { frames: 20_000, name: 'Long' }) } });

  test('shows progress, goes on in the background and leaves nothing when cancelled', async ({
    page,
    openSession,
    engine,
  }) => {
    await openSession('Long');
    await beginExport(page, engine.root, 'Folder');
    await page.getByLabel('Images', { exact: true }).selectOption('PNG');
    await page.getByRole('button', { name: 'Export 20,000 frames' }).click();
    await expect(dialog(page, 'Exporting…')).toContainText(/[1-9][\d,]* of 20,000 frames/);
    await page.getByRole('button', { name: 'Continue in background' }).click();
    const tray = page.getByRole('region', { name: 'Exports and imports' });
    await expect(tray.getByRole('progressbar')).toBeVisible();
    await tray.getByRole('button', { name: 'Cancel export' }).click();
    await expect(tray).toContainText('Export cancelled');
    await expectAccessible(page);
    const target = join(engine.root, 'Long');
    await tray.getByRole('button', { name: 'Show' }).click();
    await expect(dialog(page, 'Export cancelled')).toContainText('What had been written was removed.');
    expect(existsSync(target) ? readdirSync(target) : []).toEqual([]);
  });
});
