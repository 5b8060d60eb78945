import { readFile } from 'node:fs/promises';
import { FIELDS } from '@framecap/shared/options/fields';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { expect, expectAccessible, test } from '../fixtures.ts';
import { button, choosePreset, drag, expectNoSidewaysScroll, openSection, textbox } from './capture-page.ts';

const jsonText = (page: Page) => textbox(page, 'Options as JSON');
const output = (page: Page) => page.getByRole('status', { name: 'Output' });

async function shownOptions(page: Page) {
  await page.getByRole('radio', { name: 'JSON' }).click();
  const options = JSON.parse(await jsonText(page).inputValue());
  await page.getByRole('radio', { name: 'Form' }).click();
  return options;
}

async function upload(page: Page, press: () => Promise<void>, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press()]);
  await chooser.setFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

test.beforeEach(async ({ page, open }) => {
  await open('/phone/demo/options');
  await expect(output(page)).toContainText('720 × 1600');
});

test('every option of the schema has its field', async ({ page }) => {
  const sections = [
    'Area and size',
    'Change detection',
    'Overlays',
    'File names',
    'Storage',
    'Notification',
    'Performance',
  ];
  for (const title of sections) await openSection(page, title);
  await button(page, 'Add text').click();
  await button(page, 'Add an image').click();
  await page.getByRole('switch', { name: 'Set the size' }).click();
  const labels = () => page.locator('aside :is(label, h3)').allTextContents();
  const shown = await labels();
  await page.getByRole('radio', { name: 'On change' }).click();
  shown.push(...(await labels()));
  for (const [path, { label }] of Object.entries(FIELDS)) {
    expect(shown, path).toContain(label);
    shown.splice(shown.indexOf(label), 1);
  }
  for (const kind of ['captured', 'watched', 'ignored']) await button(page, `Add ${kind} region`).click();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('a problem shows beside its field, and on its section when that is folded', async ({ page }) => {
  await openSection(page, 'File names');
  await textbox(page, 'Date in file names').fill('yyyy/MM');
  await expect(textbox(page, 'Date in file names')).toHaveAccessibleDescription(/would put "\/" into a name/);
  await textbox(page, 'Stop after time').fill('soon');
  await expect(page.getByText('2 problems')).toBeVisible();
  await expect(button(page, 'Export')).toBeDisabled();
  await page.getByRole('button', { name: /^File names/ }).click();
  await expect(button(page, 'File names Has a problem')).toBeVisible();
  await expectAccessible(page);

  await textbox(page, 'Stop after time').fill('1.5');
  await openSection(page, 'File names');
  await textbox(page, 'Date in file names').fill('yyyy');
  expect(await shownOptions(page)).toEqual({
    capture: { limit: { duration: 1500 } },
    storage: { fileNaming: { dateFormat: 'yyyy' } },
  });
});

test('a region is moved and resized by pointer and keyboard, and the output follows', async ({ page }) => {
  await openSection(page, 'Area and size');
  await button(page, 'Add captured region').click();
  await page.getByRole('combobox', { name: 'Unit' }).selectOption('pixels');
  const box = page.getByRole('button', { name: /^Captured, / });
  await expect(box).toHaveAccessibleName('Captured, 576 by 1280 at 72, 160');

  // Each drag ends past the screen's edge, where the box stops.
  await drag(box, [0.5, 0.5], [0.1, 0.2]);
  await expect(box).toHaveAccessibleName('Captured, 576 by 1280 at 0, 0');
  await drag(box, [1, 0.5], [1.4, 0.5]);
  await expect(box).toHaveAccessibleName('Captured, 720 by 1280 at 0, 0');
  for (const key of ['Shift+ArrowLeft', 'Shift+ArrowLeft', 'ArrowRight', 'Control+ArrowDown'])
    await page.keyboard.press(key);
  await expect(box).toHaveAccessibleName('Captured, 700 by 1280 at 10, 1');
  await expect(textbox(page, 'Width')).toHaveValue('700');
  await textbox(page, 'Scale').fill('50');
  await expect(output(page)).toHaveText(/^350 × 640 · up to [\d.]+ [KM]B a minute at \d+ KB a frame$/);

  await choosePreset(page, 'Default');
  await expect(box).toHaveCount(0);
  await page.keyboard.press('Control+z');
  await box.press('Delete');
  await expect(output(page)).toContainText('360 × 800');
});

test('an added image is dragged into place, and the pipeline draws it there', async ({ page }) => {
  await openSection(page, 'Overlays');
  await button(page, 'Add an image').click();
  await button(page, 'Choose').click();
  const magenta = await sharp({ create: { width: 100, height: 50, channels: 3, background: '#f0f' } })
    .png()
    .toBuffer();
  await upload(page, () => page.getByRole('menuitem', { name: 'Add an image…' }).click(), 'stamp.png', magenta);
  const box = page.getByRole('button', { name: /^Overlay 1, / });
  await expect(box).toHaveAccessibleName('Overlay 1, 100 by 50 at 610, 1540');

  await drag(box, [0.5, 0.5], [-7, -32]);
  for (const key of ['ArrowRight', 'ArrowDown', 'Shift+ArrowRight']) await page.keyboard.press(key);
  await expect(box).toHaveAccessibleName('Overlay 1, 110 by 55 at 10, 10');
  const colourInBox = async () => {
    const source = await page.getByRole('img', { name: 'The frame that these options give' }).getAttribute('src');
    const image = sharp(Buffer.from(String(source).split(',')[1], 'base64')).resize(720);
    const pixel = await image.extract({ left: 60, top: 35, width: 1, height: 1 }).removeAlpha().raw().toBuffer();
    return [...pixel].map((level) => Math.round(level / 255));
  };
  await expect.poll(colourInBox).toEqual([1, 0, 1]);
});

test('the JSON view applies what is valid, and names what is not', async ({ page }) => {
  await page.getByRole('radio', { name: 'JSON' }).click();
  await jsonText(page).fill("{image: {scaleResolution: 0.5, format: 'PNG',}} // half");
  await expect(output(page)).toContainText('360 × 800');
  await jsonText(page).fill('{"capture": {"intervall": 500}}');
  await expect(page.getByRole('alert')).toContainText('Did you mean interval?');
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Form' }).click();
  await expect(page.getByRole('radio', { name: 'PNG' })).toBeChecked();
});

test('options are imported as people save them, exported, and kept as a preset', async ({ page, engine }) => {
  const pressImport = () => button(page, 'Import').click();
  await upload(page, pressImport, 'bad.json', Buffer.from('{"image": {"quality": 101}, "capture": {"interval": 1}}'));
  await expect(page.getByRole('dialog', { name: 'bad.json was not imported' }).getByRole('listitem')).toHaveCount(2);
  await button(page, 'Close').click();

  const options = { capture: { interval: 750 }, notification: { title: 'Étude' } };
  await upload(page, pressImport, 'notepad.json', Buffer.from(`\uFEFF${JSON.stringify(options)}\r\n`, 'utf16le'));
  await expect(textbox(page, 'Interval')).toHaveValue('750');
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export').click()]);
  expect(JSON.parse(await readFile(await download.path(), 'utf8'))).toEqual(options);

  await button(page, 'Preset Custom').click();
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Save as a preset…' }).click();
  await textbox(page, 'Name').fill('Lossless');
  await expect(button(page, 'Save')).toBeDisabled();
  await textbox(page, 'Name').fill('Mine');
  await page.keyboard.press('Enter');
  await choosePreset(page, 'UI flow');
  await choosePreset(page, 'Mine');
  expect(await shownOptions(page)).toEqual(options);
  await button(page, 'Preset Mine').click();
  await page.getByRole('menuitem', { name: /^Delete/ }).click();
  await expect(button(page, 'Preset Custom')).toBeVisible();
  expect((await engine.api.options.presets()).filter(({ builtIn }) => !builtIn)).toEqual([]);
});
