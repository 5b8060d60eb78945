import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  GRID_PADDING,
  indexAfterKey,
  layOutGrid,
  offsetRevealing,
  TILE_SIZES,
  tilePosition,
  tilesBetween,
} from './grid-layout.ts';
import { MAX_ELEMENT_HEIGHT, placeAfterScroll, placeAtOffset } from './scroll-space.ts';

const viewport = 600;

test('any frame of 100,000 can be scrolled to, at any tile size, within the element height of browsers', async () => {
  const property = fc.property(
    fc.integer({ min: 300, max: 3800 }),
    fc.integer(TILE_SIZES),
    fc.double({ min: 0.01, max: 50, noNaN: true }),
    fc.nat(99_999),
    (width, tileSize, aspect, index) => {
      const layout = layOutGrid({ width, tileSize, aspect, total: 100_000 });
      const space = { contentHeight: layout.contentHeight, viewport };
      const { offset, scrollTop } = placeAtOffset(space, offsetRevealing(layout, index, 0, viewport));
      const { first, last } = tilesBetween(layout, offset, offset + viewport, 100_000);
      expect(first).toBeLessThanOrEqual(index);
      expect(last).toBeGreaterThanOrEqual(index);
      expect(scrollTop + viewport).toBeLessThanOrEqual(MAX_ELEMENT_HEIGHT);
      expect(tilePosition(layout, index).left + layout.tileWidth).toBeLessThanOrEqual(width - GRID_PADDING);
    },
  );
  await fc.assert(property, { seed: 1 });
});

test('in content taller than its element, a wheel moves pixel for pixel and the scrollbar reaches both ends', () => {
  const space = { contentHeight: 50_000_000, viewport };
  const middle = placeAtOffset(space, 25_000_000);
  expect(placeAfterScroll(space, middle, middle.scrollTop + 120).offset).toBe(25_000_120);
  expect(placeAfterScroll(space, middle, 0).offset).toBe(0);
  expect(placeAfterScroll(space, middle, MAX_ELEMENT_HEIGHT - viewport).offset).toBe(50_000_000 - viewport);
});

test('content that fits its element scrolls as it is', () => {
  const space = { contentHeight: 900_000, viewport };
  expect(placeAfterScroll(space, { scrollTop: 0, offset: 0 }, 450_000).offset).toBe(450_000);
  expect(placeAtOffset(space, 450_000).scrollTop).toBe(450_000);
});

test('the last tile is shown at the very end, from where a growing session is followed', () => {
  const layout = layOutGrid({ width: 1000, tileSize: 132, aspect: 2, total: 50 });
  expect(offsetRevealing(layout, 49, 0, viewport)).toBe(layout.contentHeight - viewport);
});

test('keys move by tile, row and page, and stop at the ends', () => {
  const grid = { columns: 4, rowsPerPage: 2, total: 10 };
  const from = (index: number, keys: string[]) => keys.map((key) => indexAfterKey(key, index, grid));
  expect(from(5, ['ArrowLeft', 'ArrowUp', 'ArrowDown', 'PageUp', 'End'])).toEqual([4, 1, 9, 0, 9]);
  expect(from(2, ['ArrowUp', 'Home'])).toEqual([2, 0]);
});
