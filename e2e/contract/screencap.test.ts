import { afterEach, expect, test } from 'vitest';
import { BLACK, boundsOf, is } from '../../apps/desktop/src/engine/pipeline/testing/pictures.ts';
import { until } from '../phone/index.ts';
import { initialState } from '../phone/state.ts';
import { contractRig, PNG, SCREEN, SIZE, STATUS_BAR } from './contract-rig.ts';

const rig = contractRig();
const STAY_ON = 'global/stay_on_while_plugged_in';
const FOLDABLE = [
  { id: '4619827259835644672', on: false },
  { id: '4619827551948147201', on: true },
];

afterEach(() => {
  const { sdk, screencap, displays, missingCommands, settings } = initialState({ screen: SCREEN });
  Object.assign(rig.phone.state, { sdk, screencap, displays, missingCommands, settings, statusBarHeight: STATUS_BAR });
});

const start = (options: object = {}) =>
  rig.start(rig.request('screencap', { capture: { interval: 100 }, image: PNG, ...options }));
const grab = async (image: object = {}) => rig.pixels((await rig.run('screencap', { image: { ...PNG, ...image } }))[0]);

test.each([26, 28, 29, 31, 34, 35])('reads the header and finds the status bar at API %d', async (sdk) => {
  rig.phone.state.sdk = sdk;
  const { rgba } = await grab({ excludeStatusBar: true });
  expect(rgba.equals(SCREEN.pixels.subarray(STATUS_BAR * SIZE.width * 4))).toBe(true);
});

test.each([
  [2, 0],
  [3, 0],
  [4, 7],
  [5, 0],
])('reads pixel format %d, on a phone with no gzip that prints a warning', async (format, tolerance) => {
  Object.assign(rig.phone.state.screencap, { format, warning: true });
  rig.phone.state.missingCommands = ['gzip'];
  expect((await grab()).rgba.every((value, at) => Math.abs(value - SCREEN.pixels[at]) <= tolerance)).toBe(true);
});

test('refuses another pixel format by name', async () => {
  rig.phone.state.screencap.format = 22;
  await expect(start()).rejects.toMatchObject({ code: 'NOT_SUPPORTED', message: expect.stringContaining('RGBA_FP16') });
});

test('follows the display that is on, through a fold', async () => {
  rig.phone.state.displays = FOLDABLE;
  const sessionId = await start();
  rig.phone.state.displays = FOLDABLE.map(({ id, on }) => ({ id, on: !on }));
  await rig.moreFrames(sessionId, 5);
  await rig.stop(sessionId);
  for (const frame of await rig.frames(sessionId))
    expect((await rig.pixels(frame)).rgba.equals(SCREEN.pixels)).toBe(true);
});

test("reads the status bar's height again after a rotation", async () => {
  const sessionId = await start({ image: { excludeStatusBar: true } });
  rig.phone.state.statusBarHeight = 21;
  await rig.phone.rotate();
  await until('a turned frame', async () => (await rig.frames(sessionId)).at(-1).width === SIZE.height);
  expect((await rig.frames(sessionId)).at(-1).height).toBe(SIZE.width - 21);
});

test.each(['empty', 'zeros'] as const)('gives a black frame where a secure window gives %s output', async (secure) => {
  rig.phone.state.screencap.secure = secure;
  await rig.phone.setSecure(true);
  const [frame] = await rig.run('screencap', { image: PNG });
  expect(frame).toMatchObject({ black: true, ...SIZE });
  expect(boundsOf(await rig.pixels(frame), (rgb) => !is(BLACK)(rgb))).toBeNull();
});

test('says to wake a phone whose screen is off', async () => {
  await rig.phone.setScreenOn(false);
  await expect(start()).rejects.toThrow('Wake the phone');
});

test('reports the rate that it reaches, and the ticks that it skips', async () => {
  rig.phone.state.screencap.delay = 1000;
  const sessionId = await start();
  await rig.moreFrames(sessionId, 6);
  const { framesPerSecond, skippedTicks } = await rig.capture(sessionId);
  expect(framesPerSecond).toBeGreaterThan(0);
  expect(framesPerSecond).toBeLessThan(7);
  expect(skippedTicks).toBeGreaterThan(0);
});

test('records a gap while the cable is out, and goes on', async () => {
  const sessionId = await start();
  await rig.phone.link.unplug();
  await until('the gap', async () => (await rig.capture(sessionId)).hindrance === 'disconnected');
  await rig.phone.link.plug();
  await rig.moreFrames(sessionId, 4);
  await rig.stop(sessionId);
  const gaps = (await rig.timeline(sessionId)).gaps.filter(({ reason }) => reason !== 'overloaded');
  expect([...new Set(gaps.map(({ reason }) => reason))]).toEqual(['disconnected']);
});

test('keepAwake puts the setting back as it was, at the next session if the phone was away', async () => {
  const { settings } = rig.phone.state;
  settings[STAY_ON] = '2';
  const before = { ...settings };
  const first = await start({ capture: { keepAwake: true } });
  expect(settings[STAY_ON]).toBe('7');
  await rig.stop(first);
  expect(settings).toEqual(before);

  const second = await start({ capture: { keepAwake: true } });
  await rig.phone.link.unplug();
  expect((await rig.stop(second)).state).toBe('completed');
  await rig.phone.link.plug();
  await rig.listed();
  await grab();
  expect(settings).toEqual(before);
});

test("the editor's preview is the frame that a capture gives", async () => {
  const options = {
    image: { ...PNG, scaleResolution: 0.5 },
    overlays: [{ type: 'image' as const, source: 'logo', position: 'center' as const }],
  };
  const preview = await rig.api.options.preview({ serial: rig.phone.serial, options });
  const [frame] = await rig.run('screencap', options);
  expect(preview).toMatchObject({
    screen: { ...SIZE, statusBarHeight: STATUS_BAR },
    output: { width: 136, height: 286 },
    overlays: [{ x: 20, y: 95, width: 96, height: 96 }],
    outputImage: `data:image/png;base64,${(await rig.image(frame)).toString('base64')}`,
    bytesPerMinute: frame.bytes * 60,
  });
  const asked = rig.phone.commands.length;
  await rig.api.options.preview({ serial: rig.phone.serial, options: {}, fresh: false });
  expect(rig.phone.commands.slice(asked).filter((line) => line.includes('screencap'))).toEqual([]);
});
