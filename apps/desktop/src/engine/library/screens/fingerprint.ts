import type { Rect, Size } from '@framecap/shared/pixels/geometry';
import { withImage } from '../images/decode.ts';

/** About a quarter of a phone's width: the smallest text is still five cells high, and JPEG noise has averaged out. */
const SHORT_SIDE = 270;
const LONG_SIDE_LIMIT = 2000;
const SKETCH_SIDE = 12;

/** A few cells that differ clearly are a changed letter; many that differ a little are a fade or a dimmed window. */
const CLEAR = { difference: 14, cells: 2 };
const FAINT = { difference: 6, share: 0.004 };
const COLOUR_WEIGHT = 0.3;
/** No part of a sketch differs by more than this between two images of one screen. */
const SKETCH_TOLERANCE = 8;

/** An image, small and in RGB, with the ignored areas blacked out. */
export interface Fingerprint {
  width: number;
  height: number;
  pixels: Uint8Array;
}

export function takeFingerprint(path: string, ignoredAreas: (size: Size) => Rect[]): Promise<Fingerprint> {
  return withImage(path, async (image) => {
    const size = await image.metadata();
    const [short, long] = [Math.min(size.width, size.height), Math.max(size.width, size.height)];
    const scale = Math.min(1, SHORT_SIDE / short, LONG_SIDE_LIMIT / long);
    const width = Math.max(1, Math.round(size.width * scale));
    const height = Math.max(1, Math.round(size.height * scale));
    const small = image.resize(width, height, { fit: 'fill', kernel: 'linear' });
    const pixels = await small.flatten().toColourspace('srgb').raw().toBuffer();
    for (const area of ignoredAreas(size)) {
      const [left, right] = cellsOf(area.x, area.width, scale, width);
      const [top, bottom] = cellsOf(area.y, area.height, scale, height);
      for (let y = top; y < bottom; y++) pixels.fill(0, (y * width + left) * 3, (y * width + right) * 3);
    }
    return { width, height, pixels };
  });
}

/** With one more on each side, for what scaling and JPEG smear across the edge. */
function cellsOf(start: number, length: number, scale: number, side: number): [number, number] {
  const within = (cell: number): number => Math.max(0, Math.min(side, cell));
  return [within(Math.floor(start * scale) - 1), within(Math.ceil((start + length) * scale) + 1)];
}

export function showSameScreen(a: Fingerprint, b: Fingerprint): boolean {
  if (a.width !== b.width || a.height !== b.height) return false;
  const [first, second] = [a.pixels, b.pixels];
  let clearLeft = CLEAR.cells;
  let faintLeft = Math.max(CLEAR.cells, FAINT.share * a.width * a.height);
  for (let at = 0; at < first.length; at += 3) {
    const red = (first[at] as number) - (second[at] as number);
    const green = (first[at + 1] as number) - (second[at + 1] as number);
    const blue = (first[at + 2] as number) - (second[at + 2] as number);
    if ((red | green | blue) === 0) continue;
    // JPEG keeps brightness far better than colour, so a difference in colour alone must be greater to count.
    const brightness = Math.abs(0.3 * red + 0.59 * green + 0.11 * blue);
    const difference = Math.max(brightness, COLOUR_WEIGHT * Math.max(Math.abs(red), Math.abs(green), Math.abs(blue)));
    if (difference <= FAINT.difference) continue;
    if (--faintLeft <= 0 || (difference > CLEAR.difference && --clearLeft <= 0)) return false;
  }
  return true;
}

/** The mean brightness of each cell of a coarse grid: small enough to keep for every screen, and to compare with all. */
export function sketchOf({ width, height, pixels }: Fingerprint): Uint8Array {
  const sums = new Float64Array(SKETCH_SIDE ** 2);
  const columnOf = Uint8Array.from({ length: width }, (_, x) => (x * SKETCH_SIDE) / width);
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor((y * SKETCH_SIDE) / height) * SKETCH_SIDE;
    for (let x = 0; x < width; x++, at += 3) {
      const brightness = (pixels[at] as number) + (pixels[at + 1] as number) + (pixels[at + 2] as number);
      (sums[row + (columnOf[x] as number)] as number) += brightness;
    }
  }
  const samplesPerCell = (3 * width * height) / sums.length;
  // Sixteenths of a level tell apart screens that differ by one letter, so that the true match is tried first.
  return new Uint8Array(Uint16Array.from(sums, (sum) => Math.min(0xffff, (16 * sum) / samplesPerCell)).buffer);
}

/** Infinite for sketches that cannot be of one screen. */
export function sketchDistance(a: Uint8Array, b: Uint8Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at += 2) {
    const low = (a[at] as number) - (b[at] as number);
    const difference = Math.abs(low + 256 * ((a[at + 1] as number) - (b[at + 1] as number)));
    if (difference > 16 * SKETCH_TOLERANCE) return Infinity;
    total += difference;
  }
  return total;
}
