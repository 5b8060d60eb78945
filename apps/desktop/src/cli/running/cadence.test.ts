import { expect, test } from 'vitest';
import { measureCadence, percentile } from './cadence.ts';

test('a late first frame counts as one late frame, and a missing one as skipped', () => {
  const { jitter, skippedTicks, framesPerSecond } = measureCadence([1020, 1100, 1203, 1400, 1500], 100);
  expect(jitter).toEqual([20, 0, 3, 0, 0]);
  expect(skippedTicks).toBe(1);
  expect(framesPerSecond).toBeCloseTo(4 / 0.48);
});

test('percentiles are by nearest rank', () => {
  const values = Array.from({ length: 100 }, (_, index) => 100 - index);
  expect([0.5, 0.95, 1].map((share) => percentile(values, share))).toEqual([50, 95, 100]);
});
