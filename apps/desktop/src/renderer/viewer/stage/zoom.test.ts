import { expect, test } from 'vitest';
import { confined, fitted, zoomedAbout } from './zoom.ts';

const image = { width: 1000, height: 2000 };
const stage = { width: 1232, height: 532 };

test('fits a large image inside the margin and leaves a small one as it is', () => {
  expect(fitted(image, stage)).toEqual({ scale: 0.25, x: 0, y: 0 });
  expect(fitted({ width: 50, height: 50 }, stage).scale).toBe(1);
});

test('keeps the pixel under the pointer in its place, also at the largest scale', () => {
  const pivot = { x: 40, y: -100 };
  for (const wished of [1, 400]) {
    const { scale, x, y } = zoomedAbout(fitted(image, stage), wished, pivot);
    expect([(pivot.x - x) / scale, (pivot.y - y) / scale]).toEqual([160, -400]);
  }
});

test('pans as far as the edges, and only along a side that does not fit', () => {
  expect(confined({ scale: 1, x: 300, y: -5000 }, image, stage)).toEqual({ scale: 1, x: 0, y: -750 });
  expect(confined({ scale: 0.01, x: 9, y: 9 }, image, stage)).toEqual(fitted(image, stage));
});
