import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fractionOf, roundTimes, thinOut, timeAt } from './time-scale.ts';

test('maps time to a fraction and back, also for a single moment', () => {
  const span = { from: 1000, to: 5000 };
  expect([0, 2000, 9000].map((time) => fractionOf(span, time))).toEqual([0, 0.25, 1]);
  expect([-1, 0.25, 2].map((fraction) => timeAt(span, fraction))).toEqual([1000, 2000, 5000]);
  expect(fractionOf({ from: 7, to: 7 }, 7)).toBe(0);
});

test('ticks fall on whole hours of a zone that is half an hour off UTC', () => {
  const hour = 3_600_000;
  expect(roundTimes({ from: 0, to: 3 * hour }, 4, 5.5 * hour)).toEqual([0.5 * hour, 1.5 * hour, 2.5 * hour]);
});

test('never gives more ticks than fit, or one outside the span', async () => {
  const property = fc.property(fc.nat(), fc.nat(), fc.integer({ min: 1, max: 20 }), (from, length, most) => {
    const ticks = roundTimes({ from, to: from + length }, most, 0);
    expect(ticks.length).toBeLessThanOrEqual(most);
    expect(ticks.every((tick) => tick >= from && tick <= from + length)).toBe(true);
  });
  await fc.assert(property, { seed: 1 });
});

test('keeps one mark of those that would overlap', () => {
  expect(thinOut({ from: 0, to: 100 }, [1, 2, 3, 55, 56, 99], 10, (time) => time)).toEqual([1, 55, 99]);
});
