import { expect, test } from 'vitest';
import { circumstancesAt, eventsOf, incidentSummary, markNear } from './timeline-data.ts';

const at = (seconds: number) => new Date(seconds * 1000).toISOString();
const data = {
  from: at(0),
  to: at(60),
  gaps: [
    { from: at(10), to: at(15), reason: 'screen-off' },
    { from: at(50), to: null, reason: 'paused' },
  ],
  apps: [
    { timestamp: at(0), app: 'com.shop', activity: '.Home' },
    { timestamp: at(5), app: 'com.shop', activity: '.Cart' },
    { timestamp: at(40), app: null, activity: null },
  ],
  starred: [{ timestamp: at(30), frameNumber: 7 }],
  incidents: [{ timestamp: at(32), incident: 'anr', message: 'ANR in com.shop' }],
};

test('lists what happened in order and in words', () => {
  expect(eventsOf(data).map(({ time, text }) => [time / 1000, text])).toEqual([
    [0, 'com.shop'],
    [10, 'The screen was off (5 s)'],
    [30, 'Starred frame 7'],
    [32, 'Not responding (ANR): ANR in com.shop'],
    [40, 'App unknown'],
    [50, 'Paused (ongoing)'],
  ]);
});

test('counts crashes and ANRs apart', () => {
  const crash = { incident: 'crash' };
  expect(incidentSummary(data)).toBe('1 ANR');
  expect(incidentSummary({ incidents: [crash, crash, ...data.incidents] })).toBe('2 crashes, 1 ANR');
});

test('snaps to the nearest mark within reach', () => {
  expect(markNear(eventsOf(data), 31_500, 2000)?.kind).toBe('incident');
  expect(markNear(eventsOf(data), 10_000, 2000)).toBeUndefined();
});

test('names the gap and the app at a moment', () => {
  expect(circumstancesAt(data, 12_000, 0)).toEqual(['The screen was off (5 s)', 'com.shop']);
  expect(circumstancesAt(data, 55_000, 0)).toEqual(['Paused (ongoing)']);
});
