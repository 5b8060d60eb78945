import { checkOptions, parseOptions } from '@framecap/shared/options/check-options';
import { placeOverlay, regionRect } from '@framecap/shared/pixels/geometry';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { dragRect, rectBetween, regionOf, reshapeOverlay, scaleRect } from './shapes.ts';

const SEEDED = { seed: 4, numRuns: 500 };
const side = fc.integer({ min: 1, max: 16_384 });
const coordinate = fc.double({ min: -2000, max: 18_000, noNaN: true });
const point = fc.record({ x: coordinate, y: coordinate });
const screen = fc.record({ width: side, height: side });
const grip = fc.constantFrom('move', 'n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw');
const FRAME = { width: 720, height: 1600 };

test('any drawing and dragging gives a valid region that covers exactly the pixels shown', async () => {
  const unit = fc.constantFrom('percentage', 'pixels');
  await fc.assert(
    fc.property(screen, point, point, grip, point, unit, (size, from, to, held, by, chosenUnit) => {
      const rect = dragRect(rectBetween(from, to, size), held, by, size);
      const region = regionOf(rect, size, chosenUnit);
      expect(checkOptions({ image: { region } })).toMatchObject({ ok: true });
      expect(regionRect(region, size)).toEqual(rect);
    }),
    SEEDED,
  );
});

test('an edge stops at the opposite one, and leaves the others alone', () => {
  const rect = { x: 100, y: 100, width: 50, height: 60 };
  expect(dragRect(rect, 'w', { x: 500, y: 500 }, FRAME)).toEqual({ x: 149, y: 100, width: 1, height: 60 });
  expect(dragRect(rect, 'ne', { x: 10, y: -500 }, FRAME)).toEqual({ x: 100, y: 0, width: 60, height: 160 });
});

test('a moved overlay is placed where it was dropped', async () => {
  const [overlay] = parseOptions({ overlays: [{ type: 'text', content: 'a', position: 'center' }] }).overlays;
  const from = placeOverlay('center', { width: 90, height: 40 }, FRAME);
  await fc.assert(
    fc.property(point, (by) => {
      const to = dragRect(from, 'move', by, FRAME);
      expect(placeOverlay(reshapeOverlay(overlay, from, to, FRAME).position, from, FRAME)).toEqual(to);
    }),
    SEEDED,
  );
});

test('the smallest resize of text changes its font, and keeps its corner', () => {
  const [overlay] = parseOptions({ overlays: [{ type: 'text', content: 'a', position: 'top-right' }] }).overlays;
  const from = { x: 110, y: 10, width: 600, height: 33 };
  const resized = (x: number) => reshapeOverlay(overlay, from, scaleRect(from, { x, y: 0 }, FRAME), FRAME);
  expect(resized(1)).toMatchObject({ position: 'top-right', style: { fontSize: 15 } });
  expect(resized(-1)).toMatchObject({ style: { fontSize: 13 } });
});
