import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, expectAccessible } from '../fixtures.ts';
import { expectLoaded, expectTiles, expectViewed, test, tile } from './fixtures.ts';

const timeline = (page: Page) => page.getByRole('slider', { name: 'Timeline' });

/** The session lasts 44 seconds. */
async function pointAtSecond(page: Page, second: number) {
  const box = await timeline(page).boundingBox();
  if (!box) throw new Error('There is no timeline.');
  await page.mouse.move(box.x + (box.width * second) / 44, box.y + 30);
}

test('filters frames by star, note, duplicates, app, change and time', async ({ page, openSession }) => {
  await openSession('Checkout');
  await expectLoaded(tile(page, 0).locator('img'));
  await expectAccessible(page);
  const only = async (name: string, frameNumbers: number[]) => {
    await page.getByRole('button', { name, exact: true }).click();
    await expectTiles(page, frameNumbers);
    await page.getByRole('button', { name: 'Show all', exact: true }).click();
  };
  await only('Starred', [7]);
  await only('Noted', [9]);
  await only('Hide duplicates', [0, 6, 18, 22]);

  await page.getByRole('button', { name: 'More filters' }).click();
  await page.getByLabel('Least change').selectOption('50% of the screen');
  await expectTiles(page, [0, 18, 22, 23]);
  await page.getByLabel('App').selectOption('com.example.mail');
  await expectTiles(page, [18, 22, 23]);
  await page.getByLabel('To', { exact: true }).fill('2025-03-01T10:00:42');
  await expectTiles(page, [18, 22]);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Starred' }).click();
  await expect(page.getByRole('heading', { name: 'No frame passes this filter' })).toBeVisible();
  await page.getByRole('button', { name: 'Show all frames' }).click();
  await expect(page.getByRole('main').getByText('24 frames', { exact: true })).toBeVisible();
});

test('selects ranges, and deletes from the disk only the frames that were shown', async ({
  page,
  openSession,
  engine,
  idOf,
}) => {
  const sessionId = await idOf('Checkout');
  await openSession('Checkout');
  await tile(page, 1).click({ modifiers: ['ControlOrMeta'] });
  await tile(page, 4).click({ modifiers: ['Shift'] });
  await expect(page.getByText('4 selected')).toBeVisible();
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(page.getByText('3 selected')).toBeVisible();
  await page.keyboard.press('s');
  await expect(page.getByRole('gridcell', { name: /starred/, selected: true })).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+a');
  await expect(page.getByText('24 selected')).toBeVisible();
  await page.keyboard.press('Escape');

  await page.keyboard.press('d');
  await expectTiles(page, [0, 6, 18, 22]);
  await tile(page, 18).click({ modifiers: ['ControlOrMeta'] });
  await tile(page, 22).click({ modifiers: ['Shift'] });
  const { file } = await engine.api.frames.get({ sessionId, frameNumber: 22 });
  await page.getByRole('button', { name: 'Delete' }).click();
  const question = page.getByRole('dialog', { name: 'Delete 2 frames?' });
  await expect(question).toContainText('hidden duplicates too');
  await expectAccessible(page);
  await question.getByRole('button', { name: 'Delete' }).click();

  await expectTiles(page, [0, 6, 19]);
  const { frames } = await engine.api.frames.list({ sessionId, offset: 17 });
  expect(frames.map(({ frameNumber }) => frameNumber)).toEqual([17, 19, 20, 21, 23]);
  expect(existsSync(join(engine.library, file))).toBe(false);
});

test('moves by the timeline, which names gaps, apps and crashes', async ({ page, openSession }) => {
  await openSession('Checkout');
  await expect(timeline(page)).toContainText(/Paused.*The screen was off.*com\.example\.shop.*com\.example\.mail/);
  const expectAt = (frameNumber: number) =>
    expect(timeline(page)).toHaveAttribute('aria-valuetext', new RegExp(`^Frame ${frameNumber} `));

  await pointAtSecond(page, 15);
  await expect(timeline(page)).toContainText('Paused (10 s)');
  await page.mouse.down();
  await expectAt(11);
  await pointAtSecond(page, 42.5);
  await page.mouse.up();
  await expectAt(22);
  await expect(tile(page, 22)).toBeInViewport();

  await timeline(page).press('PageUp');
  await expectAt(17);
  await timeline(page).press('ArrowRight');
  await expectAt(18);

  await page.keyboard.down('Shift');
  await pointAtSecond(page, 2.5);
  await page.mouse.down();
  await pointAtSecond(page, 5.5);
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await expectTiles(page, [3, 4, 5]);
  await page.mouse.move(0, 0);
  await expect(timeline(page)).toHaveText(/^com\.example\.shop10:00:0210:00:0310:00:0410:00:0510:00:06$/);
  const { width = 0 } = (await timeline(page).boundingBox()) ?? {};
  await timeline(page).click({ position: { x: 0.55 * width, y: 30 } });
  await expectAt(4);
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(timeline(page)).toContainText('com.example.mail');

  await page.getByRole('button', { name: 'Events' }).click();
  await expect(page.getByRole('dialog', { name: 'Events' }).getByRole('listitem')).toHaveText([
    '10:00:00com.example.shop',
    '10:00:07Starred frame 7',
    '10:00:12Paused (10 s)',
    '10:00:26Crash: FATAL EXCEPTION: main',
    '10:00:27The screen was off (10 s)',
    '10:00:37com.example.mail',
  ]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'FATAL EXCEPTION' }).click();
  await expectViewed(page, 16);
  await expect(page.locator('[aria-current=time]')).toContainText('FATAL EXCEPTION: main');
});
