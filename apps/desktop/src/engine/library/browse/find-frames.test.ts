import type { Frame, FrameFilter } from '@framecap/shared/model/frame';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recorder } from '../testing/recorder.ts';
import { at, recordSampleSession } from '../testing/sample-session.ts';
import { SEEDED_APPS, seedSession } from '../testing/seed-session.ts';
import { openTestLibrary } from '../testing/test-library.ts';

const FRAMES = 3300;
const number = fc.nat(FRAMES);
const moment = fc.nat(FRAMES).map((tenths) => at(tenths / 10));
const filters = fc.record(
  {
    ranges: fc.array(fc.tuple(number, number), { maxLength: 5 }),
    starred: fc.boolean(),
    noted: fc.boolean(),
    app: fc.constantFrom(...SEEDED_APPS, 'unknown'),
    from: moment,
    to: moment,
    minChange: fc.nat(100),
    distinct: fc.boolean(),
  },
  { requiredKeys: [] },
);
/** Filters with many parts seldom pass a frame. */
const sparseFilters = fc
  .tuple(filters, fc.nat(255))
  .map(
    ([filter, mask]): FrameFilter => Object.fromEntries(Object.entries(filter).filter((_, bit) => (mask >> bit) & 1)),
  );

function plainFilter(
  frames: Frame[],
  { ranges, starred, noted, app, from, to, minChange, distinct }: FrameFilter,
): Frame[] {
  const seen = new Set<string>();
  return frames
    .filter((frame) => (starred ?? frame.starred) === frame.starred && (noted ?? !!frame.note) === !!frame.note)
    .filter((frame) => (app ?? frame.app) === frame.app && frame.changePercent >= (minChange ?? 0))
    .filter(({ timestamp }) => timestamp >= (from ?? timestamp) && timestamp <= (to ?? timestamp))
    .filter(({ sha256 }) => !distinct || (!seen.has(sha256) && seen.add(sha256)))
    .filter(({ frameNumber }) => !ranges || ranges.some(([low, high]) => low <= frameNumber && frameNumber <= high));
}

test('pages, counts and places agree with a plain filter over every frame, as the session changes', async () => {
  const library = await openTestLibrary();
  const id = await seedSession(library, { frames: FRAMES });
  const erased = (n: number) => n >= 1000 && n <= 2100;

  for (const changed of [false, true]) {
    if (changed) {
      await library.deleteFrames(id, { ranges: [[1000, 2100]] });
      library.updateFrame(id, 7, { starred: true });
      library.updateFrame(id, 0, { note: '' });
    }
    await library.prepareFilter(id, { distinct: true });
    const all = [...Array(FRAMES).keys()].filter((n) => !(changed && erased(n))).map((n) => library.getFrame(id, n));
    const agrees = async (filter: FrameFilter, offset: number, timestamp: string) => {
      const expected = plainFilter(all, filter);
      const page = { total: expected.length, frames: expected.slice(offset, offset + 20), uncompared: 0 };
      expect(await library.listFrames(id, filter, offset, 20)).toEqual(page);
      expect(library.countFrames(id, filter)).toBe(expected.length);
      const index = Math.max(
        0,
        expected.findLastIndex((frame) => frame.timestamp <= timestamp),
      );
      expect(await library.locateFrame(id, filter, { timestamp })).toEqual(
        expected[index] ? { index, frame: expected[index] } : null,
      );
    };
    await fc.assert(fc.asyncProperty(sparseFilters, fc.oneof(fc.nat(3), number), moment, agrees), {
      seed: 6,
      numRuns: 100,
    });
    expect([...library.frames(id, {})]).toEqual(all);
  }
});

test('the next change passes over a ticking clock, and a missing frame gives the nearest', async () => {
  const library = await openTestLibrary();
  const recorder = await Recorder.start(library);
  for (const changePercent of [100, 0, 0.01, 0.3, 0, 0, 0, 40]) await recorder.frame('image', { changePercent });
  await library.deleteFrames(recorder.id, { ranges: [[4, 6]] });
  const places = [{ changeAfter: 0 }, { changeAfter: 3 }, { changeAfter: 7 }, { changeBefore: 3 }, { frameNumber: 6 }];
  const found = await Promise.all(places.map((place) => library.locateFrame(recorder.id, {}, place)));
  expect(found.map((place) => place && [place.index, place.frame.frameNumber])).toEqual([
    [3, 3],
    [4, 7],
    null,
    [0, 0],
    [4, 7],
  ]);
});

test('the timeline has the most change of each stretch, and every mark', async () => {
  const library = await openTestLibrary();
  const id = await recordSampleSession(library);
  expect(library.timeline(id, 4)).toMatchObject({
    from: at(0),
    to: at(19),
    change: [100, null, null, 50],
    gaps: [{ reason: 'paused' }, { reason: 'screen-off' }],
    apps: [{ app: 'com.example.shop' }, { app: null }],
    starred: [{ frameNumber: 4, timestamp: at(17) }],
    incidents: [{ incident: 'crash', timestamp: at(17.2) }],
    logLineCount: 2,
  });
});

test('a part of the timeline has only what lies in it, and is cut to the session', async () => {
  const library = await openTestLibrary();
  const id = await recordSampleSession(library);
  expect(library.timeline(id, 2, { from: at(16.9), to: at(99) })).toMatchObject({
    from: at(16.9),
    to: at(19),
    gaps: [],
    starred: [{ frameNumber: 4 }],
    incidents: [{ incident: 'crash' }],
  });
  expect(library.timeline(id, 1, { from: at(-5), to: at(1.5) })).toMatchObject({
    from: at(0),
    change: [100],
    gaps: [],
    starred: [],
    incidents: [],
  });
  expect(library.timeline(id, 1, { from: at(9.5), to: at(1) })).toMatchObject({ to: at(9.5), change: [null] });
});

test('log lines come in order around a moment, by level', async () => {
  const library = await openTestLibrary();
  const recorder = await Recorder.start(library);
  const line = (n: number) =>
    ({ timestamp: at(n >> 1), level: n % 100 ? 'D' : 'W', tag: '', pid: n, message: '', incident: null }) as const;
  recorder.writer.addLogLines(Array.from({ length: 2500 }, (_, n) => line(n)));
  await recorder.stop();
  const around = (seconds: number, minLevel: 'V' | 'I') =>
    library.logsAround(recorder.id, { around: at(seconds), minLevel, limit: 4 }).map(({ pid }) => pid);
  expect(around(10, 'V')).toEqual([20, 21, 22, 23]);
  expect(around(-5, 'V')).toEqual([0, 1, 2, 3]);
  expect(around(9999, 'I')).toEqual([2100, 2200, 2300, 2400]);
  expect([...library.logLines(recorder.id)].map(({ pid }) => pid)).toEqual([...Array(2500).keys()]);
});
