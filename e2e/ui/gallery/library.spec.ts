import type { Page } from '@playwright/test';
import { expect, expectAccessible } from '../fixtures.ts';
import { HOSTILE_TEXT } from './checkout-session.ts';
import { cards, expectLoaded, openFirstDetails, test } from './fixtures.ts';

const names = (page: Page) => cards(page).getByRole('heading');

test('lists, sorts and filters sessions', async ({ page, open }) => {
  await open('/library');
  await expect(names(page)).toHaveText(['Retest', 'Checkout']);
  await expect(cards(page).last()).toContainText(/Pixel 8 · Mar 1, 2025, 10:00\sAM24 frames · \d+ KB/);
  const cover = cards(page).last().locator('img');
  await expect(cover).toHaveCount(3);
  for (const image of await cover.all()) await expectLoaded(image);
  await expect(page.getByText(/^2 sessions · \d+ KB on disk$/)).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('combobox', { name: 'Order' }).selectOption('Most frames');
  await expect(names(page)).toHaveText(['Checkout', 'Retest']);
  await page.getByRole('combobox', { name: 'Phone' }).selectOption('Galaxy S24');
  await expect(names(page)).toHaveText(['Retest']);
  await page.getByRole('combobox', { name: 'Tag' }).selectOption('bug');
  await page.getByRole('button', { name: 'Show all sessions' }).click();

  await page.getByRole('button', { name: 'Any date' }).click();
  await page.getByLabel('To', { exact: true }).fill('2025-03-01');
  await expect(names(page)).toHaveText(['Checkout']);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByRole('textbox', { name: 'Filter sessions' }).fill('RETE');
  await expect(names(page)).toHaveText(['Retest']);
});

test('renames, tags and notes a session, and keeps the text as text', async ({ page, open, engine }) => {
  await open('/library');
  const dialog = await openFirstDetails(page);
  await expect(dialog.getByLabel('Name')).toBeFocused();
  await expect(dialog).toContainText('most likely because the phone was locked');
  await dialog.getByLabel('Name').fill(' ');
  await expect(dialog.getByRole('alert')).toHaveText('Type a name.');
  await expectAccessible(page);

  await dialog.getByLabel('Name').fill(HOSTILE_TEXT);
  await dialog.getByLabel('Tags').fill('release 4');
  await dialog.getByRole('button', { name: 'bug' }).click();
  await dialog.getByLabel('Note').fill('Fixed in 4.3');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(names(page)).toHaveText([HOSTILE_TEXT, 'Checkout']);
  await expect(cards(page).first()).toContainText('Fixed in 4.3');
  expect((await engine.api.sessions.list())[0].tags.toSorted()).toEqual(['bug', 'release 4']);
});

test('tags and deletes several sessions at once, and undoes the delete', async ({ page, open, engine }) => {
  await open('/library');
  await page.getByRole('checkbox', { name: 'Select Retest' }).click();
  await cards(page)
    .last()
    .click({ modifiers: ['Shift'] });
  await expect(page.getByText('2 selected')).toBeVisible();
  await page.getByRole('button', { name: 'Add tags' }).click();
  await page.getByRole('textbox', { name: 'Tags' }).fill('sprint');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(cards(page).filter({ hasText: 'sprint' })).toHaveCount(2);

  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('heading', { name: 'No sessions yet' })).toBeVisible();
  expect(await engine.api.sessions.list()).toEqual([]);
  await page.getByRole('button', { name: 'Undo' }).hover();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(names(page)).toHaveText(['Retest', 'Checkout']);
});
