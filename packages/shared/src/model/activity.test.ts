import { expect, test } from 'vitest';
import { type Activity, isBusy, taskbarProgress } from './activity.ts';

const capture = (state: string, limit = {}) => ({
  state,
  frameCount: 5,
  elapsed: 3000,
  options: { capture: { limit } },
});
const transfer = (state: string, total = 10) => ({ state, done: 1, total });

test.each([
  ['a capture whose phone is away', [capture('disconnected')], [], [-1, { mode: 'none' }]],
  ['a finished export', [], [transfer('done')], [-1, { mode: 'none' }]],
  ['a frame limit', [capture('capturing', { frames: 20 })], [], [0.25, { mode: 'normal' }]],
  ['the nearer of two limits', [capture('capturing', { frames: 20, duration: 4000 })], [], [0.75, { mode: 'normal' }]],
  [
    'the slower phone',
    [capture('paused', { frames: 10 }), capture('capturing', { frames: 50 })],
    [],
    [0.1, { mode: 'normal' }],
  ],
  [
    'one phone with no limit',
    [capture('capturing', { frames: 10 }), capture('capturing')],
    [],
    [2, { mode: 'indeterminate' }],
  ],
  ['an export beside a capture', [capture('paused')], [transfer('running')], [0.1, { mode: 'normal' }]],
  ['an import that is still counting', [], [transfer('running', 0)], [2, { mode: 'indeterminate' }]],
])('the taskbar shows %s', (_, captures, transfers, expected) => {
  const activity = { captures, transfers } as Activity;
  expect(taskbarProgress(activity)).toEqual(expected);
  expect(isBusy(activity)).toBe(expected[0] !== -1);
});
