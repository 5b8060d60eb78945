import { seedSession } from '../../../apps/desktop/src/engine/library/testing/seed-session.ts';
import { expect } from '../fixtures.ts';
import { expectLoaded, expectViewed, test, tile } from './fixtures.ts';

test.use({ recordings: { record: (library) => seedSession(library, { frames: 100_000, name: 'Week' }) } });

test('every frame of 100,000 is within reach at the largest tile size', async ({ page, openSession }) => {
  await openSession('Week');
  await page.getByRole('slider', { name: 'Thumbnail size' }).press('End');
  const grid = page.getByRole('grid');
  /** Where the top of the view is, in pixels from the first row. */
  const depth = () =>
    grid.evaluate((element) => {
      const [first, second] = element.querySelectorAll('[role=row]');
      const top = first.getBoundingClientRect().top;
      const rowHeight = second.getBoundingClientRect().top - top;
      return (Number(first.ariaRowIndex) - 1) * rowHeight + element.getBoundingClientRect().top - top;
    });

  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(tile(page, 99_999)).toBeInViewport();
  await expectLoaded(tile(page, 99_999).locator('img'));
  expect(await page.getByRole('gridcell').count()).toBeLessThan(10);

  // The content is many times taller than the element that scrolls, yet a wheel must skip nothing.
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  await expect(page.getByRole('gridcell', { name: /^Frame (499|500)\d\d,/ }).first()).toBeVisible();
  await grid.hover();
  const start = await depth();
  expect(start).toBeGreaterThan(2 ** 25 / 2);
  for (let turn = 1; turn <= 4; turn++) {
    await page.mouse.wheel(0, 400);
    await expect.poll(depth).toBe(start + 400 * turn);
  }

  await openSession('Week', 73_456);
  await page.keyboard.press('ArrowRight');
  await expectViewed(page, 73_457);
  await page.keyboard.press('Escape');
  await expect(tile(page, 73_457)).toBeInViewport();
  await page.getByRole('slider', { name: 'Thumbnail size' }).press('Home');
  await expect(tile(page, 73_457)).toBeInViewport();
  await grid.press('Shift+Home');
  await expect(page.getByText('73,458 selected')).toBeVisible();
  await expect(tile(page, 0)).toBeInViewport();
});
