import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible } from '../fixtures.ts';
import { HOSTILE_TEXT, SIZE } from './checkout-session.ts';
import { expectLoaded, expectTiles, expectViewed, test, tile, viewer } from './fixtures.ts';

test('steps, jumps between changes and plays by keyboard', async ({ page, openSession }) => {
  await openSession('Checkout');
  await tile(page, 2).click();
  await expectViewed(page, 2);
  const keys = { ArrowRight: 3, ArrowDown: 6, ArrowLeft: 5, End: 23, ArrowUp: 22 };
  for (const [key, frameNumber] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await expectViewed(page, frameNumber);
  }
  await expect(page).toHaveURL(/\/22$/);
  await expect(viewer(page)).toContainText('Android hides some screens from capture');
  await expectAccessible(page);

  await page.keyboard.press('Home');
  await expect(viewer(page)).not.toContainText('Android hides');
  await page.getByRole('button', { name: 'Speed' }).click();
  await page.getByRole('menuitemcheckbox', { name: '8×' }).click();
  await expect(page.getByRole('menu')).toBeHidden();
  await page.keyboard.press('.');
  await expect(page.getByRole('button', { name: 'Speed: 16×' })).toBeVisible();
  await page.keyboard.press('Space');
  await expectViewed(page, 23);
  await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(/Next change.*Play or pause/);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expectViewed(page, 23);
  await page.goBack();
  await expect(viewer(page)).toBeHidden();
  await expect(tile(page, 23)).toBeInViewport();
});

test('zooms to 1:1, pans, and holds the view from frame to frame', async ({ page, openSession }) => {
  await openSession('Checkout', 5);
  const image = viewer(page).getByRole('img', { name: /^Frame/ });
  await expectLoaded(image);
  const fitted = await image.boundingBox();
  await expect(image).toBeInViewport({ ratio: 1 });

  await page.keyboard.press('1');
  await expect.poll(() => image.boundingBox()).toMatchObject(SIZE);
  const top = (await image.boundingBox())?.y ?? 0;
  await page.keyboard.press('Shift+ArrowUp');
  await page.mouse.move(250, 300);
  await page.mouse.down();
  await page.mouse.move(250, 350);
  await page.mouse.up();
  await page.keyboard.press('ArrowRight');
  await expectViewed(page, 6);
  expect(await image.boundingBox()).toMatchObject({ ...SIZE, y: top + 120 + 50 });

  await page.keyboard.press('0');
  await expect.poll(() => image.boundingBox()).toEqual(fitted);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await image.boundingBox())?.width).toBeGreaterThan(fitted?.width ?? 0);
});

test('stars, notes, copies, reveals and deletes a frame', async ({ page, context, openSession, engine, idOf }) => {
  const sessionId = await idOf('Checkout');
  const stored = (frameNumber: number) => engine.api.frames.get({ sessionId, frameNumber });
  await openSession('Checkout', 3);
  await expect(page.getByRole('complementary', { name: 'Details' })).toContainText(
    /com\.example\.shop.*4\.2.*720 × 1520 PNG/,
  );
  await page.keyboard.press('s');
  await page.keyboard.press('n');
  await page.keyboard.type('spinner stuck');
  await page.keyboard.press('Enter');
  await expect.poll(() => stored(3)).toMatchObject({ starred: true, note: 'spinner stuck' });

  // A note is kept when the user leaves it without Enter, and stays with its own frame.
  await page.keyboard.press('n');
  await page.keyboard.type(' again');
  await page.getByRole('slider', { name: 'Timeline' }).click({ position: { x: 1, y: 30 } });
  await expectViewed(page, 0);
  await expect.poll(() => stored(3)).toMatchObject({ note: 'spinner stuck again' });
  expect((await stored(0)).note).toBe('');

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.keyboard.press('ControlOrMeta+c');
  await expect(page.getByText('Copied frame 0')).toBeVisible();
  const copied = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const { width, height } = await createImageBitmap(await item.getType('image/png'));
    return { width, height };
  });
  expect(copied).toEqual(SIZE);

  // The request is answered here, as the engine would open a file manager.
  await page.route('**/api/reveal', (route) => route.fulfill({ json: {} }));
  const revealing = page.waitForRequest('**/api/reveal');
  await page.keyboard.press('r');
  expect((await revealing).postDataJSON()).toEqual({ path: (await stored(0)).file });

  await page.keyboard.press('Delete');
  await page.getByRole('dialog', { name: 'Delete frame 0?' }).getByRole('button', { name: 'Delete' }).click();
  await expectViewed(page, 1);
  await expect(page.getByText('Deleted 1 frame')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Starred' }).click();
  await expectTiles(page, [3, 7]);
});

test('shows the log around a frame, by level', async ({ page, openSession }) => {
  await openSession('Checkout', 6);
  const lines = page.getByRole('list', { name: 'Log lines' }).getByRole('listitem');
  await expect(lines).toContainText(['catalogue loaded', 'Frame 6', HOSTILE_TEXT, 'coupon service', 'FATAL EXCEPTION']);
  await expect(page.locator('[aria-current=time]')).toContainText(HOSTILE_TEXT);
  await expectAccessible(page);
  await page.getByRole('combobox', { name: 'Log level' }).selectOption('Warnings and above');
  await expect(lines).toHaveText([/Frame 6/, /coupon service/, /Crash Shop FATAL EXCEPTION/]);

  await openSession('Retest', 0);
  await page.keyboard.press('l');
  await expect(page.getByRole('heading', { name: 'No log was recorded' })).toBeVisible();
});

test('says so when a frame or its file is gone', async ({ page, open, engine, idOf, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource/);
  const sessionId = await idOf('Checkout');
  rmSync(join(engine.library, (await engine.api.frames.get({ sessionId, frameNumber: 23 })).file));
  await open('/library');
  await page.evaluate((route) => location.assign(route), `#/library/${sessionId}/500`);
  await expectViewed(page, 23);
  await expect(page.getByText('There is no frame 500')).toBeVisible();
  await expect(viewer(page)).toContainText('Its file is missing or damaged');
});
