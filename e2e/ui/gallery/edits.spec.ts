import { setTimeout as delay } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { expect } from '../fixtures.ts';
import { openFirstDetails, test, viewer } from './fixtures.ts';

const FRAME_3 = '**/frames/3';

const noteField = (page: Page) => viewer(page).getByRole('textbox', { name: 'Note' });

async function addToNote(page: Page, text: string) {
  await page.keyboard.press('n');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

/** The engine answers each request for a page of frames at once, but the page gets it only when it is let through. */
async function holdPages(page: Page) {
  const held: (() => Promise<void>)[] = [];
  await page.route('**/frames/query', async (route) => {
    if (route.request().postDataJSON().limit === 1) return route.continue();
    const response = await route.fetch();
    held.push(() => route.fulfill({ response }));
  });
  return held;
}

test('an answer older than a note does not take the note back', async ({ page, openSession, engine, idOf }) => {
  const sessionId = await idOf('Checkout');
  const stored = () => engine.api.frames.get({ sessionId, frameNumber: 3 });
  await openSession('Checkout', 3);
  const held = await holdPages(page);
  await page.keyboard.press('s');
  await expect.poll(() => held.length).toBe(1);
  await addToNote(page, 'spinner stuck');
  await expect.poll(stored).toMatchObject({ note: 'spinner stuck' });

  await held[0]();
  await expect.poll(() => held.length).toBe(2);
  await addToNote(page, ' again');
  await expect.poll(stored).toMatchObject({ starred: true, note: 'spinner stuck again' });
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('changes to a frame are stored in the order made', async ({ page, openSession, engine, idOf }) => {
  await openSession('Checkout', 3);
  let sent = 0;
  let answered = 0;
  await page.route(FRAME_3, async (route) => {
    if (++sent === 1) await delay(1000);
    await route.fulfill({ response: await route.fetch() });
    answered++;
  });
  await viewer(page).getByRole('button', { name: 'Star', exact: true }).click();
  await viewer(page).getByRole('button', { name: 'Remove the star' }).click();
  await expect.poll(() => answered).toBe(2);
  const sessionId = await idOf('Checkout');
  expect(await engine.api.frames.get({ sessionId, frameNumber: 3 })).toMatchObject({ starred: false });
});

test('a note that was not saved stays in its field', async ({ page, openSession, engine, idOf, expectedErrors }) => {
  expectedErrors.push(/ERR_FAILED/);
  await openSession('Checkout', 3);
  await page.route(FRAME_3, (route) => route.abort(), { times: 1 });
  await addToNote(page, 'spinner stuck');
  await expect(page.getByText("Framecap's engine does not answer")).toBeVisible();
  await expect(noteField(page)).toHaveValue('spinner stuck');

  await addToNote(page, '');
  const sessionId = await idOf('Checkout');
  await expect
    .poll(() => engine.api.frames.get({ sessionId, frameNumber: 3 }))
    .toMatchObject({ note: 'spinner stuck' });
});

test('a rename keeps the tags and note that a script set meanwhile', async ({ page, open, engine, idOf }) => {
  await open('/library');
  const sessionId = (await engine.api.sessions.list())[0].id;
  const dialog = await openFirstDetails(page);
  await dialog.getByLabel('Name').fill('Second try');
  const fromScript = { tags: ['nightly'], note: 'Build 512 failed' };
  await engine.api.sessions.update({ sessionId, ...fromScript });
  await expect(page.getByText(fromScript.note)).toBeAttached();

  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => idOf('Second try')).toBe(sessionId);
  expect(await engine.api.sessions.get({ sessionId })).toMatchObject(fromScript);
});

test('saving untouched details changes nothing', async ({ page, open, engine }) => {
  await open('/library');
  const before = await engine.api.sessions.list();
  await openFirstDetails(page);
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await engine.api.sessions.list()).toEqual(before);
});

test('adding a tag keeps one that the page has not heard of', async ({ page, open, engine, idOf }) => {
  await open('/library');
  const sessionId = await idOf('Retest');
  await page.getByRole('checkbox', { name: 'Select Retest' }).click();
  const outdated = await engine.api.sessions.list();
  await page.route('**/api/sessions', (route) => route.fulfill({ json: outdated }));
  await engine.api.sessions.update({ sessionId, tags: ['nightly'] });

  await page.getByRole('button', { name: 'Add tags' }).click();
  await page.getByRole('textbox', { name: 'Tags' }).fill('sprint');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  expect((await engine.api.sessions.get({ sessionId })).tags.toSorted()).toEqual(['nightly', 'sprint']);
});
