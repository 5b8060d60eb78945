import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { SMALL } from '../../capture/rig.ts';
import { generatedScreen, loadScreen } from '../../phone/index.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { button, figure, filmstrip, livePreview, state, textbox } from './capture-page.ts';
import { test } from './with-phone.ts';

const SCREENS = [0, 1, 2, 3].map((number) => generatedScreen(number, SMALL));

/** Which of the screens an image is, pixel for pixel; -1 for none. */
async function screenIn(image: Uint8Array): Promise<number> {
  const { pixels, width } = await loadScreen(image);
  return SCREENS.findIndex((screen) => screen.width === width && screen.pixels.equals(pixels));
}

test('a tester captures from a phone, pauses, resumes, stops, finds the session and exports it', async ({
  page,
  open,
  rig,
  phone,
}) => {
  const latestScreen = async () => {
    const [session] = await rig.api.sessions.list();
    const frame = session && (await rig.frames(session.id)).at(-1);
    return frame && screenIn(await rig.image(frame));
  };
  const sidebar = page.getByRole('navigation');

  await test.step('pick the phone and set the options', async () => {
    await open('/library');
    await sidebar.getByRole('link', { name: /Simulated Phone/ }).click();
    await expect(page.getByRole('img', { name: /would show now/ })).toBeVisible();
    await textbox(page, 'Session name').fill('Checkout, café run');
    await textbox(page, 'Interval').fill('200');
    await page.getByRole('radio', { name: 'PNG' }).click();
  });

  await test.step('start, and agree on the phone', async () => {
    await phone.setConsent('hold');
    await button(page, 'Start').click();
    await expect(page.getByRole('heading', { name: 'Allow the capture on the phone' })).toBeVisible({
      timeout: 60_000,
    });
    await expect(page.getByRole('timer')).toHaveText(/^\d:\d\d left$/);
    await expectAccessible(page);
    await phone.answerConsent(true);
    await expect(state(page)).toHaveText('Capturing');
    await expect(figure(page, 'Source')).toHaveText('Agent on the phone');
  });

  await test.step('see frames arrive', async () => {
    await expect(livePreview(page)).toHaveAttribute('data-time', /\d+/);
    await expect(filmstrip(page).first()).toBeVisible();
    await expect.poll(latestScreen).toBe(0);
    await phone.show(SCREENS[1]);
    await expect.poll(latestScreen).toBe(1);
  });

  await test.step('pause over one screen, resume on the next, and stop', async () => {
    await button(page, 'Pause').click();
    await expect(state(page)).toHaveText('Paused');
    await phone.show(SCREENS[2]);
    // Takes many intervals, in which a broken pause would capture this screen.
    await expectAccessible(page);
    await phone.show(SCREENS[3]);
    await button(page, 'Resume').click();
    await expect.poll(latestScreen).toBe(3);
    await button(page, 'Stop').click();
    await expect(page.getByText('Stopped from the computer')).toBeVisible();
  });

  const [session] = await rig.api.sessions.list();
  await test.step('find it in the library, and export it', async () => {
    await expect(page.getByText(`Saved ${session.frameCount} frames`)).toBeVisible();
    await sidebar.getByRole('link', { name: /^Library/ }).click();
    await page
      .getByRole('main')
      .getByRole('link', { name: /Checkout, café run/ })
      .click();
    await expect(page.getByRole('heading', { name: 'Checkout, café run', level: 1 })).toBeVisible();
    await page.getByRole('button', { name: /^Export/ }).click();
    await textbox(page, 'Save in').fill(rig.sandbox.root);
    await textbox(page, 'Name').fill('exported');
    await button(page, `Export ${session.frameCount} frames`).click();
    await expect(
      page
        .getByRole('dialog')
        .getByText(/Exported/)
        .first(),
    ).toBeVisible();
  });

  await test.step('the files are the screens that were shown', async () => {
    const folder = join(rig.sandbox.root, 'exported');
    const manifest = JSON.parse(await readFile(join(folder, 'manifest.json'), 'utf8'));
    const spooled = await rig.spooled(session.id);
    const shown: number[] = [];
    expect(manifest.frames).toHaveLength(spooled.length);
    for (const [index, frame] of manifest.frames.entries()) {
      const bytes = await readFile(join(folder, frame.file));
      const sha256 = createHash('sha256').update(bytes).digest('hex');
      expect(frame).toMatchObject({ frameNumber: index, sha256, ...SMALL });
      expect(sha256).toBe(spooled[index].sha256);
      const screen = await screenIn(bytes);
      if (screen !== shown.at(-1)) shown.push(screen);
    }
    expect(shown).toEqual([0, 1, 3]);
    expect(await readdir(folder)).toEqual(expect.arrayContaining(['manifest.csv', 'manifest.json']));
    expect((await readdir(folder)).filter((name) => name.endsWith('.png'))).toHaveLength(session.frameCount);
  });
});
