import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import vectors from '../../vectors/detection.json' with { type: 'json' };
import { changePercent, isBlack, type SampleOptions, sampleGrid, takeSamples } from './detection.ts';
import type { Rect, Size } from './geometry.ts';

function painted({ width, height }: Size, background: number[], rects: (Rect & { rgb: number[] })[]) {
  const rgba = Buffer.alloc(width * height * 4, Buffer.from([...background, 255]));
  for (const rect of rects) {
    for (let y = rect.y; y < rect.y + rect.height; y++) {
      rgba.fill(Buffer.from([...rect.rgb, 255]), (y * width + rect.x) * 4, (y * width + rect.x + rect.width) * 4);
    }
  }
  return rgba;
}

test.each(vectors.cases)('$name', (vector) => {
  const options = { ...vector, detectionRegion: vector.detectionRegion ?? undefined } as SampleOptions;
  const grid = sampleGrid(options, vector.screen, vector.area);
  const [before, after] = [[], vector.paint].map((rects) =>
    takeSamples(grid, painted(vector.screen, vector.background, rects)),
  );
  expect(grid.points).toHaveLength(vector.sampled);
  expect(changePercent(before, after)).toBe(vector.changePercent);
  expect(isBlack(after, vector.statusBarHeight)).toBe(vector.black);
});

test('the first screen, and one of another size, are a whole change', () => {
  const blank = (width: number, height: number) =>
    takeSamples(
      sampleGrid({ sampleRate: 1, ignoreRegions: [] }, { width, height }, { x: 0, y: 0, width, height }),
      new Uint8Array(32),
    );
  expect([changePercent(null, blank(2, 4)), changePercent(blank(4, 2), blank(2, 4))]).toEqual([100, 100]);
});

test('at every pixel the change is the painted share of the screen, and none if that part is ignored', async () => {
  const screen = { width: 40, height: 60 };
  const whole = { x: 0, y: 0, ...screen };
  const rect = fc.record({
    x: fc.nat(19),
    y: fc.nat(29),
    width: fc.integer({ min: 1, max: 20 }),
    height: fc.integer({ min: 1, max: 30 }),
  });
  await fc.assert(
    fc.property(rect, fc.nat(30), fc.nat(2), fc.integer({ min: 1, max: 12 }), (part, step, channel, sampleRate) => {
      const rgb = [50, 50, 50].with(channel, 50 + step);
      const screens = [[], [{ ...part, rgb }]].map((rects) => painted(screen, [50, 50, 50], rects));
      const change = (options: SampleOptions) => {
        const [a, b] = screens.map((rgba) => takeSamples(sampleGrid(options, screen, whole), rgba));
        expect(changePercent(a, b)).toBe(changePercent(b, a));
        return changePercent(a, b);
      };
      expect(change({ sampleRate: 1, ignoreRegions: [] })).toBeCloseTo(step > 10 ? (part.width * part.height) / 24 : 0);
      expect(change({ sampleRate, ignoreRegions: [{ ...part, unit: 'pixels' }] })).toBe(0);
    }),
    { seed: 12, numRuns: 200 },
  );
});
