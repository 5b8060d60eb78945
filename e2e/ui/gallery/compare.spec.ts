import { expect, expectAccessible } from '../fixtures.ts';
import { SIZE } from './checkout-session.ts';
import { expectLoaded, test, tile } from './fixtures.ts';

test('compares two frames side by side, by swipe and by changed pixels', async ({ page, openSession }) => {
  await openSession('Checkout');
  await tile(page, 0).click({ modifiers: ['ControlOrMeta'] });
  await tile(page, 6).click();
  await page.getByRole('button', { name: 'Compare' }).click();
  await expect(page.getByText('25% of the pixels differ · 6 s apart')).toBeVisible();
  const [a, b] = [0, 6].map((number) => page.getByRole('img', { name: `Frame ${number}` }));
  await Promise.all([expectLoaded(a), expectLoaded(b)]);
  await expectAccessible(page);

  await page.keyboard.press('1');
  for (const image of [a, b]) await expect.poll(() => image.boundingBox()).toMatchObject(SIZE);
  await page.keyboard.press('0');

  await page.getByRole('radio', { name: 'Swipe' }).click();
  const divider = page.getByRole('slider', { name: 'Divider' });
  const { x = 0, width = 0 } = (await b.boundingBox()) ?? {};
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(x + width * 0.8, 400);
  await page.mouse.up();
  await divider.press('ArrowLeft');
  await expect(divider).toHaveAttribute('aria-valuenow', '75');
  await expect(b).toHaveCSS('clip-path', /^inset\(0px 0px 0px 7[45]/);
  await expectAccessible(page);

  await page.keyboard.press('d');
  const mask = page.getByRole('img', { name: 'Changed pixels' });
  await expectLoaded(mask);
  const opacityAt = (y: number) =>
    mask.evaluate((image: HTMLImageElement, row) => {
      const canvas = new OffscreenCanvas(1, 1).getContext('2d');
      canvas?.drawImage(image, 0, -row);
      return canvas?.getImageData(0, 0, 1, 1).data[3];
    }, y);
  expect([await opacityAt(SIZE.height / 4 - 1), await opacityAt(SIZE.height / 4)]).toEqual([255, 0]);
  await expectAccessible(page);

  await page.keyboard.press('ArrowLeft');
  await expect(page.getByText('No visible difference · 5 s apart')).toBeVisible();
  await page.reload();
  await expect(page.getByText('No visible difference · 5 s apart')).toBeVisible();
  await expect(mask).toBeAttached();
});

test('compares frames of two sessions, and a frame with the one before', async ({ page, open, openSession }) => {
  await open('/compare');
  await expect(page.getByRole('heading', { name: 'Choose two frames' })).toBeVisible();
  await openSession('Checkout', 18);
  await page.keyboard.press('c');
  await openSession('Retest', 1);
  await page.keyboard.press('c');
  await expect(page.getByText('100% of the pixels differ')).toBeVisible();
  await page.getByRole('slider', { name: 'Position of A' }).press('Home');
  await expect(page.getByText('25% of the pixels differ')).toBeVisible();
  await page.getByRole('combobox', { name: 'Session of B' }).selectOption('Checkout');
  await expect(page.getByText('No visible difference · 1 s apart')).toBeVisible();

  await openSession('Checkout', 12);
  await page.keyboard.press('Shift+C');
  await expect(page.getByText('25% of the pixels differ · 11 s apart')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('heading', { name: 'Frame 12' })).toBeVisible();
});
