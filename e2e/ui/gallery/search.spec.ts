import { expect, expectAccessible } from '../fixtures.ts';
import { HOSTILE_TEXT } from './checkout-session.ts';
import { expectTiles, expectViewed, test } from './fixtures.ts';

test('one box finds names, tags, notes, apps and log lines, and leads to the frame', async ({ page, openSession }) => {
  await openSession('Checkout');
  await page.getByRole('button', { name: 'Starred' }).click();
  await expectTiles(page, [7]);
  const box = page.getByRole('combobox', { name: 'Search' });
  const hits = page.getByRole('listbox', { name: 'Matches' }).getByRole('option');

  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('is wrong');
  await expect(hits).toHaveText([/total is wrong.*Note.*Checkout · frame 9/]);
  await expectAccessible(page);
  // The filter hid that frame, and so is lifted.
  await page.keyboard.press('Enter');
  await expectViewed(page, 9);
  await page.keyboard.press('Escape');

  await box.fill('example');
  await expect(hits).toHaveText([/com\.example\.mail/, /com\.example\.shop/]);
  await box.fill('bug');
  await expect(hits).toHaveText([/Session/]);
  await box.fill('"(* NEAR');
  await expect(page.getByText('Nothing matches')).toBeVisible();

  await box.fill(HOSTILE_TEXT);
  await hits.filter({ hasText: 'onerror' }).click();
  await expectViewed(page, 6);
  await expect(page.locator('[aria-current=time]')).toContainText(HOSTILE_TEXT);
  await page.keyboard.press('Escape');

  await box.fill('retest');
  await hits.filter({ hasText: 'Retest' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Retest');
});
