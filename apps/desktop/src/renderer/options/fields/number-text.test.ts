import { expect, test } from 'vitest';
import { readNumber, showNumber } from './number-text.ts';

test.each([
  [' 250 ', 1, 250],
  ['', 1, undefined],
  ['1.', 1, 1],
  ['2,5', 1000, 2500],
  ['57', 0.01, 0.57],
  ['0.1', 1024 * 1024, 104_858],
  ['1,000', 1, '1,000'],
  ['0x10', 1, '0x10'],
  ['1e3', 1, '1e3'],
])('%j in units of %d reads as %j', (text, factor, value) => {
  expect(readNumber(text, factor)).toBe(value);
});

test('a fraction shows as a percentage without the noise of floating point', () => {
  expect(showNumber(0.57, 0.01)).toBe('57');
});
