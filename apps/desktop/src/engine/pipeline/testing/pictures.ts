import type { Rect, Size } from '@framecap/shared/pixels/geometry';
import sharp from 'sharp';
import { type Raster, rowsOf } from '../raster.ts';
import type { GrabbedScreen } from '../screen-feed.ts';

export type Rgb = number[];
export const [RED, GREEN, BLUE, BLACK, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 0, 0],
  [255, 255, 255],
];

/** A screen of one colour with rectangles on it. Its status bar is 20 pixels high. */
export function screenOf({ width, height }: Size, background: Rgb, ...rects: (Rect & { rgb: Rgb })[]): GrabbedScreen {
  const rgba = Buffer.alloc(width * height * 4, Buffer.from([...background, 255]));
  const screen = { width, height, rgba, density: 160, statusBarHeight: 20 };
  for (const rect of rects) for (const row of rowsOf(screen, rect)) row.fill(Buffer.from([...rect.rgb, 255]));
  return screen;
}

export async function decode(image: Uint8Array): Promise<Raster> {
  const { data, info } = await sharp(image).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, rgba: data };
}

export function pixelAt({ width, rgba }: Raster, x: number, y: number): Rgb {
  return [...rgba.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
}

/** The smallest rectangle around the pixels that pass a test, or null if none does. */
export function boundsOf(raster: Raster, matches: (rgb: Rgb) => boolean): Rect | null {
  let [left, top, right, bottom] = [raster.width, raster.height, -1, -1];
  for (let y = 0; y < raster.height; y++) {
    for (let x = 0; x < raster.width; x++) {
      if (!matches(pixelAt(raster, x, y))) continue;
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), y];
    }
  }
  return right < 0 ? null : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

export const is = (wanted: Rgb) => (rgb: Rgb) => rgb.every((value, channel) => value === wanted[channel]);

export function solidPng({ width, height }: Size, [r, g, b]: Rgb): Promise<Buffer> {
  return sharp({ create: { width, height, channels: 3, background: { r, g, b } } })
    .png()
    .toBuffer();
}
