import { expect, test } from 'vitest';
import {
  BLUE,
  GREEN,
  pixelAt,
  RED,
  screenOf,
  solidPng,
} from '../../apps/desktop/src/engine/pipeline/testing/pictures.ts';
import { until } from '../phone/index.ts';
import { asScreen, type ContractRig, PNG, SCREEN, SIZE, type Source } from './contract-rig.ts';

/** What the two sources that read a phone promise besides. */
export function everyPhoneSource(rig: ContractRig, source: Source): void {
  const start = (options: object = {}) =>
    rig.start(rig.request(source, { capture: { interval: 100 }, image: PNG, ...options }));
  const hindered = (sessionId: string, reason: string | null) =>
    until(`the hindrance ${reason}`, async () => (await rig.capture(sessionId))?.hindrance === reason);
  const gapReasons = async (sessionId: string) =>
    (await rig.timeline(sessionId)).gaps.map(({ reason }) => reason).filter((reason) => reason !== 'overloaded');
  const latest = async (sessionId: string) => (await rig.frames(sessionId)).at(-1);

  test('gives the screen pixel for pixel, at its new size after a rotation', async () => {
    const sessionId = await start();
    expect((await rig.pixels(await latest(sessionId))).rgba.equals(SCREEN.pixels)).toBe(true);
    await rig.phone.rotate();
    await until('the turned screen', async () =>
      (await rig.pixels(await latest(sessionId))).rgba.equals(rig.phone.state.screen.pixels),
    );
    expect((await rig.frames(sessionId)).find(({ width }) => width === SIZE.height)).toMatchObject({
      changePercent: 100,
    });
  });

  test('records a gap while a rotation has put the region outside', async () => {
    const sessionId = await start({ image: { region: { x: 0, y: 400, width: 50, height: 50, unit: 'pixels' } } });
    await rig.phone.rotate();
    await hindered(sessionId, 'region-outside');
    await rig.phone.rotate();
    await hindered(sessionId, null);
    await rig.moreFrames(sessionId);
    expect(await gapReasons(sessionId)).toEqual(['region-outside']);
  });

  test('records a gap, not frames, while the screen is off', async () => {
    const sessionId = await start();
    await rig.phone.setScreenOn(false);
    await hindered(sessionId, 'screen-off');
    await rig.phone.setScreenOn(true);
    await hindered(sessionId, null);
    await rig.moreFrames(sessionId);
    expect(await gapReasons(sessionId)).toEqual(['screen-off']);
  });

  test('keeps the black frames of a secure window, and marks them', async () => {
    await rig.phone.setSecure(true);
    expect(await rig.run(source, {})).toMatchObject([{ black: true }]);
  });

  test('settles on the end of an animation', async () => {
    const changeDetection = { minInterval: 100, settle: 1500 };
    const sessionId = await start({ capture: { mode: 'change-detection', changeDetection } });
    for (const colour of [RED, GREEN, BLUE]) await rig.phone.show(asScreen(screenOf(SIZE, colour)));
    await until('a second frame', async () => (await rig.session(sessionId)).frameCount > 1);
    const [, frame] = await rig.frames(sessionId);
    expect([frame.trigger, pixelAt(await rig.pixels(frame), 9, 99)]).toEqual(['change', BLUE]);
  });

  test('draws images that are on the phone', async () => {
    rig.phone.writeFile("/sdcard/Download/it's mine.png", await solidPng({ width: 5, height: 5 }, RED));
    rig.phone.writeFile('content://media/external/images/media/7', await solidPng({ width: 5, height: 5 }, GREEN));
    const sources = [
      "file:///sdcard/Download/it's%20mine.png",
      'content://media/external/images/media/7',
      'file:///sdcard/none.png',
      'content://media/none',
    ];
    const overlays = sources.map((uri, index) => ({
      type: 'image' as const,
      source: uri,
      position: { x: index * 10, y: 0 },
    }));
    const [frame] = await rig.run(source, { image: PNG, overlays });
    const pixels = await rig.pixels(frame);
    expect([pixelAt(pixels, 2, 2), pixelAt(pixels, 12, 2)]).toEqual([RED, GREEN]);
    expect(rig.eventsOf('onOverlayError', frame.sessionId)).toMatchObject(
      [2, 3].map((overlayIndex) => ({ overlayIndex, message: expect.stringContaining('the phone could not read it') })),
    );
  });
}
