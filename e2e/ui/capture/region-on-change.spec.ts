import { loadScreen, type Screen, solidScreen } from '../../phone/index.ts';
import { expect, expectAccessible } from '../fixtures.ts';
import { button, drag, figure, filmstrip, start, textbox } from './capture-page.ts';
import { test } from './with-phone.ts';

const SIZE = { width: 300, height: 600 };
const COLOURS = { red: [220, 30, 30], green: [30, 200, 30], blue: [30, 30, 220], white: [250, 250, 250] } as const;
type Colour = keyof typeof COLOURS;

/** Three bands of 200 rows. */
function bands(...colours: [top: Colour, middle: Colour, bottom: Colour]): Screen {
  const band = { ...SIZE, height: SIZE.height / 3 };
  return { ...SIZE, pixels: Buffer.concat(colours.map((colour) => solidScreen(COLOURS[colour], band).pixels)) };
}

test.use({ phoneOptions: { warm: true, screen: bands('white', 'white', 'red') } });

test('a dragged region, captured on change, gives exactly the frames in which it changed', async ({
  page,
  open,
  rig,
  phone,
}) => {
  await open(`/phone/${encodeURIComponent(phone.serial)}/options`);
  await page.getByRole('radio', { name: 'On change' }).click();
  await textbox(page, 'Check every').fill('100');
  await page.getByRole('radio', { name: 'PNG' }).click();

  // Captured: from the middle band into the bottom one. Ignored: the middle band.
  const screen = page.getByRole('img', { name: "The phone's screen" });
  await drag(screen, [0.2, 0.5], [0.8, 0.9]);
  await page.getByRole('radio', { name: 'Ignored' }).click();
  await drag(screen, [0.1, 0.4], [0.9, 0.68]);
  await expect(page.getByRole('button', { name: 'Captured, 180 by 240 at 60, 300' })).toBeVisible();
  await expect(page.getByRole('status', { name: 'Output' })).toContainText('180 × 240');
  await button(page, 'Done').click();
  await start(page);

  const [{ sessionId }] = await rig.api.captures.list();
  const polls = () => rig.eventsOf('onChangeDetected', sessionId).length;
  const show = async (next: Screen, expectedFrames: number) => {
    await phone.show(next);
    const later = polls() + 5;
    await expect.poll(polls).toBeGreaterThan(later);
    await expect(figure(page, 'Frames')).toHaveText(String(expectedFrames));
  };
  await show(bands('white', 'white', 'red'), 1);
  await show(bands('blue', 'white', 'red'), 1);
  await show(bands('blue', 'white', 'green'), 2);
  await show(bands('blue', 'red', 'green'), 2);
  await show(bands('white', 'red', 'blue'), 3);
  await expect(page.getByRole('img', { name: /checks against a threshold of 10%, [1-3] gave a frame/ })).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Stop').click();
  await expect(page.getByText('Saved 3 frames')).toBeVisible();
  await expect(filmstrip(page)).toHaveCount(3);

  const cropped = (middle: Colour, bottom: Colour) =>
    Buffer.concat([
      solidScreen(COLOURS[middle], { width: 180, height: 100 }).pixels,
      solidScreen(COLOURS[bottom], { width: 180, height: 140 }).pixels,
    ]);
  const expected = [cropped('white', 'red'), cropped('white', 'green'), cropped('red', 'blue')];
  const stored = await Promise.all(
    (await rig.frames(sessionId)).map(async (frame) => loadScreen(await rig.image(frame))),
  );
  expect(stored.map(({ pixels }) => expected.findIndex((each) => each.equals(pixels)))).toEqual([0, 1, 2]);
});
