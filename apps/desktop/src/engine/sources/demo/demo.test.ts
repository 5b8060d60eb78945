import { appSwitchSchema, logLineSchema } from '@framecap/shared/model/context';
import { expect, test } from 'vitest';
import { samePixels } from '../../pipeline/raster.ts';
import { EPOCH, ManualClock } from '../../pipeline/testing/manual-clock.ts';
import { watchDemoContext } from './demo-context.ts';
import { DemoFeed } from './demo-feed.ts';
import { drawScreen } from './draw-screen.ts';
import { OPENING_SCENE } from './scene.ts';
import { STORY } from './story.ts';

async function contextOf(logcat: boolean, duration: number) {
  const [clock, watching, switches, lines] = [new ManualClock(), new AbortController(), [], []];
  const sink = {
    addAppSwitch: (change) => switches.push(appSwitchSchema.parse(change)),
    addLogLines: (more) => lines.push(...more),
  };
  watchDemoContext({ logcat, since: EPOCH }, sink, watching.signal, clock);
  await clock.runTo(duration);
  watching.abort();
  expect(clock.timers.size).toBe(0);
  return { switches, lines: lines.map((line) => logLineSchema.parse(line)) };
}

test('the story has motion and still stretches, is opaque throughout, and loops', async () => {
  const clock = new ManualClock();
  const feed = new DemoFeed(clock);
  const first = await feed.grab();
  let [before, moves, rests] = [first, 0, 0];
  for (let time = 450; time < STORY.duration; time += 450) {
    clock.stallTo(time);
    const screen = await feed.grab();
    if (screen === before) rests++;
    else moves++;
    expect(new Uint32Array(screen.rgba.buffer).some((pixel) => pixel < 0xff000000)).toBe(false);
    before = screen;
  }
  expect(Math.min(moves, rests)).toBeGreaterThan(20);
  clock.stallTo(STORY.duration);
  expect((await feed.grab()).rgba.equals(first.rgba)).toBe(true);
});

test('its clock changes the status bar and nothing else', () => {
  const [early, late] = [0, 60_000].map((offset) => drawScreen(OPENING_SCENE, new Date(EPOCH + offset)));
  const { width, height, statusBarHeight } = early;
  expect(samePixels(early, late, { x: 0, y: 0, width, height: statusBarHeight })).toBe(false);
  expect(samePixels(early, late, { x: 0, y: statusBarHeight, width, height: height - statusBarHeight })).toBe(true);
});

test('the crash is logged when the screen shows it, in each round', async () => {
  const { switches, lines } = await contextOf(true, 2 * STORY.duration - 1);
  const crashes = lines.filter(({ incident }) => incident === 'crash').map(({ timestamp }) => timestamp);
  expect(crashes).toHaveLength(2);
  expect(switches.filter(({ app }) => app === 'com.example.launcher').map(({ timestamp }) => timestamp)).toEqual(
    crashes,
  );
  const elapsed = Date.parse(crashes[1]) - EPOCH;
  expect([STORY.sceneAt(elapsed - 1).crashDialog, STORY.sceneAt(elapsed).crashDialog]).toEqual([false, true]);
});

test('the log is told only when asked for', async () => {
  const { switches, lines } = await contextOf(false, 5000);
  expect([switches.map(({ app }) => app), lines]).toEqual([['com.example.fernway'], []]);
});
