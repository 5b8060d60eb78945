import type { CaptureOptions } from '../options/schema.ts';
import { type Rect, regionRect, type Size } from './geometry.ts';

/** A channel may move this far before its pixel counts as changed, which hides dithering and video noise. */
const TOLERANCE = 10;

/** A sixth of the shorter side is wider than a navigation bar, which is 48 dp of at least 320. */
const MARGINS_PER_SIDE = 6;

export type SampleOptions = Pick<
  CaptureOptions['capture']['changeDetection'],
  'sampleRate' | 'detectionRegion' | 'ignoreRegions'
>;

/** Which pixels are compared, worked out once for each size of screen. */
export interface SampleGrid extends Size {
  /** Pixel indexes, row by row. */
  points: Uint32Array;
}

export interface Samples {
  grid: SampleGrid;
  /** Red, green and blue of each point. */
  colors: Uint8Array;
}

export function sampleGrid(options: SampleOptions, screen: Size, capturedArea: Rect): SampleGrid {
  const { width, height } = screen;
  const area = options.detectionRegion ? regionRect(options.detectionRegion, screen) : capturedArea;
  if (!area) return { width, height, points: new Uint32Array(0) };
  const step = options.sampleRate;
  const ignored = options.ignoreRegions.flatMap((region) => regionRect(region, screen) ?? []);
  const points = new Uint32Array(Math.ceil(area.width / step) * Math.ceil(area.height / step));
  let count = 0;
  for (let y = area.y; y < area.y + area.height; y += step) {
    const inRow = ignored.filter((rect) => y >= rect.y && y < rect.y + rect.height);
    for (let x = area.x; x < area.x + area.width; x += step) {
      if (!inRow.some((rect) => x >= rect.x && x < rect.x + rect.width)) points[count++] = y * width + x;
    }
  }
  return { width, height, points: points.subarray(0, count) };
}

/** `rgba` holds four bytes for each pixel of the grid's screen, with no padding. */
export function takeSamples(grid: SampleGrid, rgba: Uint8Array): Samples {
  const colors = new Uint8Array(grid.points.length * 3);
  let next = 0;
  for (const point of grid.points) {
    for (let channel = 0; channel < 3; channel++) colors[next++] = rgba[point * 4 + channel] ?? 0;
  }
  return { grid, colors };
}

/** The share of samples that differ. With nothing to compare against, or a screen of another size, it is 100. */
export function changePercent(before: Samples | null, after: Samples): number {
  if (before === after) return 0;
  if (!before || before.grid.width !== after.grid.width || before.grid.height !== after.grid.height) return 100;
  const [a, b] = [before.colors, after.colors];
  if (a.length !== b.length) return 100;
  const differs = (index: number): boolean => Math.abs((a[index] ?? 0) - (b[index] ?? 0)) > TOLERANCE;
  let differing = 0;
  for (let index = 0; index < b.length; index += 3) {
    if (differs(index) || differs(index + 1) || differs(index + 2)) differing++;
  }
  return differing === 0 ? 0 : (100 * differing) / after.grid.points.length;
}

/**
 * Whether the screen looks hidden by Android. That blanks a secure window only: the status bar stays, and so do the
 * navigation buttons and handles along the other three edges.
 */
export function isBlack(samples: Samples, statusBarHeight: number): boolean {
  const margin = Math.floor(Math.min(samples.grid.width, samples.grid.height) / MARGINS_PER_SIDE);
  return isBlackWithin(samples, statusBarHeight, margin) ?? isBlackWithin(samples, statusBarHeight, 0) ?? false;
}

/** Null if no sample lies there. */
function isBlackWithin(
  { grid: { width, height, points }, colors }: Samples,
  top: number,
  margin: number,
): boolean | null {
  let black: boolean | null = null;
  for (const [index, point] of points.entries()) {
    const [x, y] = [point % width, Math.floor(point / width)];
    if (x < margin || x >= width - margin || y < top || y >= height - margin) continue;
    if (colors[index * 3] || colors[index * 3 + 1] || colors[index * 3 + 2]) return false;
    black = true;
  }
  return black;
}
