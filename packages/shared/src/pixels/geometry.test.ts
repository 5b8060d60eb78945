import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import vectors from '../../vectors/geometry.json' with { type: 'json' };
import { NAMED_POSITIONS } from '../options/field.ts';
import type { Position, Region } from '../options/schema.ts';
import { capturedArea, outputSize, placeOverlay, regionRect, textBox } from './geometry.ts';

const side = fc.integer({ min: 1, max: 4000 });
const size = fc.record({ width: side, height: side });
const fraction = fc.double({ min: 0, max: 1, noNaN: true });
const seeded = { seed: 11, numRuns: 500 };

test.each(vectors.areas)(
  '$name',
  ({ screen, statusBarHeight, region, excludeStatusBar, scaleResolution, area, output }) => {
    const found = capturedArea({ region: (region as Region) ?? undefined, excludeStatusBar }, screen, statusBarHeight);
    expect([found, found && outputSize(found, scaleResolution)]).toEqual([area, output]);
  },
);

test.each(vectors.positions)('places overlay %#', ({ position, overlay, frame, x, y }) => {
  expect(placeOverlay(position as Position, overlay, frame)).toEqual({ x, y, ...overlay });
});

test.each(vectors.textBoxes)('boxes text of size $fontSize', ({ fontSize, padding, lineWidths, ...box }) => {
  expect(textBox(lineWidths, { fontSize, padding })).toEqual(box);
});

test('a region in fractions always covers some pixels, all on the screen', async () => {
  await fc.assert(
    fc.property(size, fraction, fraction, fraction, fraction, (screen, x, y, across, down) => {
      const rect = regionRect({ x, y, width: (1 - x) * across, height: (1 - y) * down, unit: 'percentage' }, screen);
      expect(Math.min(rect.x, rect.y, rect.width - 1, rect.height - 1)).toBeGreaterThanOrEqual(0);
      expect(rect.x + rect.width).toBeLessThanOrEqual(screen.width);
      expect(rect.y + rect.height).toBeLessThanOrEqual(screen.height);
    }),
    seeded,
  );
});

test('regions that touch neither overlap nor leave a gap', async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: 100, max: 4000 }),
      fc.double({ min: 0.01, max: 0.99, noNaN: true }),
      (width, split) => {
        const part = (x: number, share: number) =>
          regionRect({ x, y: 0, width: share, height: 1, unit: 'percentage' }, { width, height: 1 });
        const [left, right] = [part(0, split), part(split, 1 - split)];
        expect([right.x, left.width + right.width]).toEqual([left.width, width]);
      },
    ),
    seeded,
  );
});

test('an overlay that fits is kept whole, and one that does not starts at the edge', async () => {
  const position = fc.oneof(
    fc.constantFrom(...NAMED_POSITIONS),
    fc.record({ x: fc.integer(), y: fc.integer(), unit: fc.constant('pixels' as const) }),
    fc.record({ x: fraction, y: fraction, unit: fc.constant('percentage' as const) }),
  );
  await fc.assert(
    fc.property(position, size, size, (where, overlay, frame) => {
      const { x, y } = placeOverlay(where, overlay, frame);
      expect(Math.min(x, y)).toBeGreaterThanOrEqual(0);
      expect(x + overlay.width).toBeLessThanOrEqual(Math.max(frame.width, overlay.width));
      expect(y + overlay.height).toBeLessThanOrEqual(Math.max(frame.height, overlay.height));
    }),
    seeded,
  );
});
