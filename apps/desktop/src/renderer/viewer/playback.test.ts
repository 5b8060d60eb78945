import { expect, test } from 'vitest';
import { nextStep } from './playback.ts';

test('holds a frame for as long as it was on the screen, at the chosen speed', () => {
  expect(nextStep([0, 500, 600], 1)).toEqual({ frames: 1, delay: 500 });
  expect(nextStep([0, 500, 600], 0.5)).toEqual({ frames: 1, delay: 1000 });
});

test('cuts a pause short, and shows frames that share a time', () => {
  expect(nextStep([0, 3_600_000], 1)).toEqual({ frames: 1, delay: 2000 });
  expect(nextStep([5, 5], 1)).toEqual({ frames: 1, delay: 100 });
});

test('skips frames to keep a high speed, and ends with the last', () => {
  expect(nextStep([0, 100, 200, 300, 400, 500], 8)).toEqual({ frames: 4, delay: 50 });
  expect(nextStep([0], 1)).toBeNull();
});
