import type { Rect, Size } from '@framecap/shared/pixels/geometry';
import type { ImageFormat } from '@framecap/shared/wire/records';
import sharp, { type Sharp } from 'sharp';

export interface Raster extends Size {
  rgba: Buffer;
}

/** Screens are flat enough that more effort buys a few percent for twice the time. */
const PNG_COMPRESSION = 3;

export function imageOf({ rgba, width, height }: Raster): Sharp {
  return sharp(rgba, { raw: { width, height, channels: 4 }, limitInputPixels: false });
}

export function cropAndScale(raster: Raster, area: Rect, output: Size): Sharp {
  const cropped = imageOf(raster).extract({ left: area.x, top: area.y, width: area.width, height: area.height });
  const sameSize = output.width === area.width && output.height === area.height;
  return sameSize ? cropped : cropped.resize(output.width, output.height, { fit: 'fill', kernel: 'cubic' });
}

export function encode(image: Sharp, format: ImageFormat, quality = 80): Promise<Buffer> {
  const opaque = image.removeAlpha();
  if (format === 'png') return opaque.png({ compressionLevel: PNG_COMPRESSION }).toBuffer();
  // libjpeg, on the phone too, takes 0 for 1.
  return opaque.jpeg({ quality: Math.max(1, quality) }).toBuffer();
}

/** The bytes of each row of a rectangle, as views into the raster. */
export function* rowsOf(raster: Raster, rect: Rect): Generator<Buffer> {
  for (let y = rect.y; y < rect.y + rect.height; y++) {
    const start = (y * raster.width + rect.x) * 4;
    yield raster.rgba.subarray(start, start + rect.width * 4);
  }
}

export function samePixels(a: Raster, b: Raster, rect: Rect): boolean {
  if (a === b) return true;
  if (a.width !== b.width || a.height !== b.height) return false;
  const others = rowsOf(b, rect);
  return rowsOf(a, rect).every((row) => row.equals(others.next().value));
}
