import { expect, test } from 'vitest';
import { changeBars } from './change-bars.ts';

test('draws a stub for no change, nothing for no frame, and half a bar for a quarter of the screen', () => {
  expect(changeBars([100, 0, null, 25])).toBe('M0.0 1V0.00h0.7V1zM1.0 1V0.94h0.7V1zM3.0 1V0.47h0.7V1z');
});

test('widens the bars of a sparse session, and keeps the last inside the box', () => {
  expect(changeBars([100, ...Array(8).fill(null), 100])).toBe('M0.0 1V0.00h2.8V1zM7.2 1V0.00h2.8V1z');
});
