import { expect, expectAccessible, test } from '../fixtures.ts';
import {
  button,
  choosePreset,
  expectNoSidewaysScroll,
  figure,
  filmstrip,
  livePreview,
  start,
  state,
  textbox,
} from './capture-page.ts';

test('the keyboard starts, stars, notes, takes a still, pauses and stops', async ({ page, open, engine }) => {
  await open('/phone/demo');
  await expect(page.getByRole('main').getByText('Demo', { exact: true })).toBeVisible();
  await textbox(page, 'Interval').fill('60000');
  await textbox(page, 'Session name').pressSequentially('scrap x');
  await expect(state(page)).toHaveText('Ready');
  await textbox(page, 'Session name').blur();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await page.keyboard.press('r');
  await expect(filmstrip(page)).toHaveCount(1);
  await page.keyboard.press('s');
  await expect(filmstrip(page).nth(1).getByRole('img', { name: 'starred' })).toBeVisible();
  await page.keyboard.press('n');
  await expect(page.locator('[aria-label="Latest frames"] li')).toHaveCount(3);
  await page.keyboard.type('spinner stuck <b>');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(filmstrip(page).nth(2).getByRole('img', { name: 'noted' })).toBeVisible();
  await page.keyboard.press('Space');
  await expect(state(page)).toHaveText('Paused');
  await page.keyboard.press('c');
  await expect(figure(page, 'Frames')).toHaveText('4');
  await page.keyboard.press('p');
  await expect(state(page)).toHaveText('Capturing');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Star this moment');
  await page.keyboard.press('x');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(state(page)).toHaveText('Capturing');
  await page.keyboard.press('x');
  await button(page, 'Open in library').click();
  await expect(page.getByRole('heading', { name: 'scrap x', level: 1 })).toBeVisible();

  const [{ id: sessionId }] = await engine.api.sessions.list();
  const { frames } = await engine.api.frames.list({ sessionId });
  expect(frames.map(({ starred, note }) => [starred, note])).toEqual([
    [false, ''],
    [true, ''],
    [false, 'spinner stuck <b>'],
    [false, ''],
  ]);
});

test('a still with no capture goes into the stills of the day', async ({ page, open, engine }) => {
  await open('/phone/demo');
  await button(page, 'Take a still').click();
  await expect(filmstrip(page)).toHaveCount(1);
  expect(await engine.api.sessions.list()).toMatchObject([{ source: 'stills', frameCount: 1 }]);
});

test('a wrong option shows as it is typed and stops the start; a limit ends the capture', async ({
  page,
  open,
  engine,
  expectedErrors,
}) => {
  expectedErrors.push(/status of 422/);
  await open('/phone/demo');
  await textbox(page, 'Interval').fill('5');
  await expect(textbox(page, 'Interval')).toHaveAccessibleDescription(/100 to 60000/);
  await button(page, 'Start').click();
  await expect(page.getByRole('alert').filter({ hasText: 'did not start' })).toContainText('capture.interval');
  expect(await engine.api.sessions.list()).toEqual([]);

  await textbox(page, 'Interval').fill('100');
  await textbox(page, 'Stop after frames').fill('4');
  await page.getByRole('switch', { name: 'Record logcat' }).click();
  await button(page, 'Start').click();
  await expect(page.getByText('Reached its limit')).toBeVisible();
  await expect(filmstrip(page)).toHaveCount(4);
  await expectAccessible(page);
  const [{ id: sessionId }] = await engine.api.sessions.list();
  expect((await engine.api.sessions.timeline({ sessionId })).logLineCount).toBeGreaterThan(0);
});

test('a new phone takes the default preset, and then remembers its own options', async ({ page, open, engine }) => {
  await engine.api.system.updateSettings({ defaultPreset: 'Bug report' });
  await open('/phone/demo');
  await expect(button(page, 'Preset Bug report')).toBeVisible();
  await choosePreset(page, 'Long study');
  await textbox(page, 'Threshold').fill('33');
  await expect
    .poll(async () => JSON.stringify((await engine.api.system.settings()).phones))
    .toContain('"threshold":33');
  await page.reload();
  await expect(textbox(page, 'Threshold')).toHaveValue('33');
  await expect(textbox(page, 'Check every')).toHaveValue('2000');
});

test('previews stream only while one is shown, and a reload finds the capture again', async ({ page, open }) => {
  await open('/phone/demo');
  await start(page);
  await page.reload();
  await expect(livePreview(page)).toHaveAttribute('data-time', /\d+/);
  const closed = page.waitForEvent('requestfailed', (request) => request.url().endsWith('/api/previews'));
  await page.getByRole('link', { name: 'Settings' }).click();
  await closed;
});

test('the page says when it has lost the engine, and catches up on what it missed', async ({
  page,
  open,
  engine,
  expectedErrors,
}) => {
  expectedErrors.push(/net::ERR_/);
  const banner = page.getByRole('alert').filter({ hasText: 'Stored frames are safe' });
  await page.route('**/api/events', (route) => route.abort());
  await open('/phone/demo');
  await expect(banner).toBeVisible();
  await expect(state(page)).toHaveText('Ready');
  await engine.api.captures.start({ serial: 'demo' });
  await page.unroute('**/api/events');
  await expect(banner).toBeHidden();
  await expect(state(page)).toHaveText('Capturing');

  await engine.kill();
  await expect(banner).toBeVisible();
  await expectAccessible(page);
});
