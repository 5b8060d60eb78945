import { FramecapError } from '@framecap/shared/errors';
import { describe, expect, test, vi } from 'vitest';
import { ScreenOffError } from '../../pipeline/screen-feed.ts';
import { EPOCH } from '../../pipeline/testing/manual-clock.ts';
import { BLACK, BLUE, decode, GREEN, pixelAt, RED, screenOf } from '../../pipeline/testing/pictures.ts';
import { SessionRig, SIZE } from './testing/session-rig.ts';

const start = (options: object) => new SessionRig().start({ image: { format: 'png' }, ...options });
const withTop = (height: number) => screenOf(SIZE, BLUE, { x: 0, y: 0, width: 100, height, rgb: RED });
const onChange = (changeDetection: object, rest: object = {}) =>
  start({ capture: { mode: 'change-detection', changeDetection }, ...rest });

describe('interval', () => {
  test('a still screen gives a repeat at each tick, and a changed one a new image', async () => {
    const rig = await start({});
    await rig.showAt(1500, withTop(50));
    await rig.showAt(2500, withTop(50));
    expect(await rig.finishAt(3500)).toEqual([
      'interval 0',
      'interval 1000 repeat',
      'interval 2000',
      'interval 3000 repeat',
    ]);
    expect(rig.frames.map(({ changePercent, body }) => [changePercent, Boolean(body)])).toEqual([
      [100, true],
      [0, false],
      [25, true],
      [0, false],
    ]);
    expect(pixelAt(await decode(rig.frames[2].body), 0, 0)).toEqual(RED);
  });

  test('one pixel is enough to make a frame no repeat, unless it is cut off', async () => {
    const rig = await start({ image: { excludeStatusBar: true } });
    await rig.showAt(500, withTop(20));
    await rig.showAt(1500, screenOf(SIZE, BLUE, { x: 99, y: 199, width: 1, height: 1, rgb: RED }));
    expect(await rig.finishAt(2500)).toEqual(['interval 0', 'interval 1000 repeat', 'interval 2000']);
  });

  test.each([
    ['{frameNumber}', false],
    ['{timestamp}', false],
    ['{sessionId}', true],
  ])('an overlay of %s repeats: %s', async (content, repeat) => {
    const rig = await start({ overlays: [{ type: 'text', content, position: 'center' }] });
    await rig.finishAt(1500);
    expect(rig.frames[1].repeat).toBe(repeat);
  });

  test('lateness skips ticks and leaves the grid where it was', async () => {
    const rig = await start({});
    rig.clock.stallTo(3400);
    expect(await rig.finishAt(4500)).toEqual([
      'interval 0',
      'overloaded 1000-3400 x2',
      'interval 3400 repeat',
      'interval 4000 repeat',
    ]);
  });

  test('slow grabs overlap as far as the feed allows, and stay in order', async () => {
    const rig = await start({ capture: { interval: 100 } });
    rig.grabMs = 250;
    await rig.showAt(150, withTop(50));
    rig.grabMs = 120;
    expect(await rig.finishAt(450)).toEqual([
      'interval 0',
      'interval 100 repeat',
      'interval 200',
      'overloaded 300-400 x1',
      'interval 400 repeat',
    ]);
  });

  test('a stalled disk skips ticks instead of piling up frames', async () => {
    const rig = await start({});
    const stall = Promise.withResolvers<void>();
    rig.disk = () => stall.promise;
    await rig.runTo(20_500);
    stall.resolve();
    expect((await rig.finishAt(21_500)).slice(-3)).toEqual([
      'interval 7000 repeat',
      'overloaded 8000-21000 x13',
      'interval 21000 repeat',
    ]);
    expect(rig.hindrances).toEqual(['overloaded', null]);
  });
});

describe('control', () => {
  test('a pause takes no frames but a still, keeps the grid, and does not count towards the limit', async () => {
    const rig = await start({ capture: { limit: { duration: 3000 } } });
    await rig.runTo(1200);
    await Promise.all([rig.source.pause('paused'), rig.source.pause('paused')]);
    await rig.showAt(2500, withTop(50));
    expect(await rig.source.still()).toBe(2);
    await rig.runTo(5400);
    await rig.source.resume();
    expect(await rig.finishAt(9000)).toEqual([
      'interval 0',
      'interval 1000 repeat',
      'paused 1200',
      'manual 2500',
      'resumed 5400',
      'interval 6000 repeat',
      'interval 7000 repeat',
    ]);
    expect(rig.records.at(-1)).toMatchObject({ reason: 'limit', time: EPOCH + 7200 });
  });

  test('the time limit comes before a tick at the same moment', async () => {
    expect(await (await start({ capture: { limit: { duration: 2000 } } })).finishAt(5000)).toEqual([
      'interval 0',
      'interval 1000 repeat',
    ]);
  });

  test('the frame limit is exact though more grabs are under way', async () => {
    const rig = await start({ capture: { interval: 100, limit: { frames: 2 } } });
    rig.grabMs = 150;
    expect(await rig.finishAt(1000)).toEqual(['interval 0', 'interval 100 repeat']);
    await expect(rig.source.still()).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  test.each([
    [400, 'interval 1000 repeat'],
    [600, 'capture-failed 1000-1000 x1'],
  ])('at a stop, a grab of %d ms gives "%s"', async (grabMs, last) => {
    const rig = await start({ performance: { executorShutdownTimeout: 500 } });
    rig.grabMs = grabMs;
    expect(await rig.finishAt(1000)).toEqual(['interval 0', last]);
  });

  test('a failed overlay is reported once, before the end', async () => {
    const overlays = [{ type: 'image', source: 'gone', position: 'center' }];
    expect(await (await start({ overlays, capture: { limit: { frames: 1 } } })).finishAt(0)).toEqual([
      'interval 0',
      'overlayError 0',
    ]);
  });

  test('a library that fails ends the session with its error', async () => {
    const rig = await start({});
    const ended = expect(rig.source.ended).rejects.toThrow('No disk');
    rig.disk = () => Promise.reject(new Error('No disk'));
    await rig.runTo(5000);
    await ended;
    expect([rig.closed, rig.clock.timers.size]).toEqual([true, 0]);
  });

  test.each([
    [
      'INVALID_OPTIONS',
      { image: { region: { x: 100, y: 0, width: 5, height: 5, unit: 'pixels' as const } } },
      undefined,
    ],
    ['CANCELLED', {}, AbortSignal.abort()],
  ])('a start that fails with %s leaves nothing', async (code, options, signal) => {
    const rig = new SessionRig();
    await expect(rig.start(options, signal)).rejects.toMatchObject({ code });
    expect([rig.records, rig.closed, rig.clock.timers.size]).toEqual([[], true, 0]);
  });
});

describe('gaps', () => {
  test('each stretch without frames has its reason', async () => {
    const rig = await start({ image: { region: { x: 0, y: 150, width: 50, height: 50, unit: 'pixels' } } });
    await rig.showAt(500, new ScreenOffError());
    await rig.showAt(2500, new FramecapError('DEVICE_UNAVAILABLE', 'Gone'));
    await rig.showAt(3500, new Error('Broken'));
    await rig.showAt(5500, screenOf({ width: 200, height: 100 }, BLUE));
    await rig.showAt(6500, screenOf(SIZE, BLACK));
    expect(await rig.finishAt(7500)).toEqual([
      'interval 0',
      'screen-off 1000-3000 x2',
      'error 4000',
      'disconnected 3000-4000 x1',
      'capture-failed 4000-6000 x2',
      'region-outside 6000-7000 x1',
      'interval 7000',
    ]);
    expect(rig.hindrances.filter(Boolean)).toEqual(['screen-off', 'disconnected', 'capture-failed', 'region-outside']);
    expect([rig.hindrances.at(-1), ...rig.frames.map(({ black }) => black)]).toEqual([null, false, true]);
  });
});

describe('change detection', () => {
  test('compares with the last frame, reports each poll, and never sees overlays', async () => {
    const rig = await onChange(
      {},
      { overlays: [{ type: 'text', content: '{timestamp}', position: 'center', style: { fontSize: 90 } }] },
    );
    await rig.showAt(100, withTop(10));
    await rig.showAt(600, withTop(20));
    await rig.showAt(1600, screenOf({ width: 200, height: 100 }, BLUE));
    expect(await rig.finishAt(2100)).toEqual(['first 0', 'change 1000', 'change 2000']);
    expect(
      rig.polls.map(({ changePercent, captured, timeSinceLastCapture }) => [
        changePercent,
        captured,
        timeSinceLastCapture,
      ]),
    ).toEqual([
      [100, true, 0],
      [5, false, 500],
      [10, true, 1000],
      [0, false, 500],
      [100, true, 1000],
    ]);
  });

  test('maxInterval forces frames of a still screen', async () => {
    expect(await (await onChange({ maxInterval: 1500 })).finishAt(3200)).toEqual([
      'first 0',
      'max-interval 1500 repeat',
      'max-interval 3000 repeat',
    ]);
  });

  test('settle passes over an animation and takes its end', async () => {
    const rig = await onChange({ minInterval: 100, settle: 300 });
    for (const step of [1, 2, 3, 4]) await rig.showAt(step * 100 - 50, withTop(step * 50));
    expect(await rig.finishAt(2000)).toEqual(['first 0', 'change 700']);
    expect(pixelAt(await decode(rig.frames[1].body), 0, 199)).toEqual(RED);
  });

  test.each([
    [{ detectionRegion: { x: 0, y: 0.5, width: 1, height: 0.5 } }],
    [{ ignoreRegions: [{ x: 0, y: 0, width: 1, height: 0.5 }] }],
    [{ sampleRate: 100, threshold: 60 }],
  ])('%j leaves out a change at the top', async (rules) => {
    const rig = await onChange(rules);
    await rig.showAt(100, withTop(100));
    await rig.showAt(1100, withTop(200));
    expect(await rig.finishAt(2000)).toEqual(['first 0', 'change 1500']);
  });
});

test('previews show changes between frames, also in a pause, and only while someone watches', async () => {
  const rig = await start({ capture: { interval: 60_000 } });
  await rig.showAt(100, screenOf(SIZE, RED));
  await rig.runTo(2000);
  expect(rig.grabs).toBe(2);
  rig.source.setWatched(true);
  await rig.runTo(4000);
  await rig.source.pause('paused');
  await rig.showAt(4000, screenOf({ width: 1000, height: 2000 }, GREEN));
  await rig.runTo(6000);
  await vi.waitUntil(() => rig.previews.length >= 2, 10_000);
  const shown = await Promise.all(rig.previews.map(decode));
  expect(shown.map((image) => [image.height, pixelAt(image, 5, 5)[1] > 200])).toEqual([
    [200, false],
    [960, true],
  ]);
  expect(await rig.finishAt(6000)).toEqual(['interval 0', 'paused 4000']);
});
