import type { SessionRecord } from '@framecap/shared/wire/records';
import { expect, test } from 'vitest';
import { Progress } from './progress.ts';

function after(...records: [type: SessionRecord['type'], time: number][]): Progress {
  const progress = new Progress();
  for (const [type, time] of records) progress.add({ type, time, reason: 'paused' } as SessionRecord);
  return progress;
}

test('paused time does not count', () => {
  expect(after(['started', 1000], ['paused', 3000]).elapsed(9000)).toBe(2000);
  expect(after(['started', 1000], ['paused', 3000], ['resumed', 8000]).elapsed(9000)).toBe(3000);
  expect(after(['started', 1000], ['paused', 3000], ['stopped', 8000]).elapsed(9000)).toBe(2000);
});

test('the rate is the one reached, and sinks when frames stop coming', () => {
  const progress = after(['started', 0], ['frame', 0], ['frame', 250], ['frame', 500]);
  expect(progress.framesPerSecond(700)).toBe(4);
  expect(progress.framesPerSecond(20_500)).toBe(0.1);
});
