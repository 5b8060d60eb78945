import { decodeText } from '@framecap/shared/options/text-encoding';
import type { Size } from '@framecap/shared/pixels/geometry';
import sharp from 'sharp';
import { requirePixelsWithinLimit } from './image-limits.ts';
import { vectorDrawableToSvg } from './vector-drawable.ts';

/** No phone's screen is larger, and an overlay shows only as much of its top-left corner as the frame holds. */
const LARGEST_FRAME = 4096;

export interface ImageUse {
  /** The largest size at which it is drawn, unless it is somewhere drawn at its own. */
  size?: Size;
  /** Icons keep their proportions, where overlays are stretched. */
  fit?: 'fill' | 'inside';
  /** It is drawn both at its own size and at another, so no part of it can be dropped. */
  whole?: boolean;
}

/** Turns an image of any kind into a PNG, no larger than its use needs, so that a phone can hold it in memory. */
export async function toPng(file: Uint8Array, { size, fit = 'fill', whole = false }: ImageUse = {}): Promise<Buffer> {
  const xml = drawableXml(file);
  const bytes = xml === null ? file : Buffer.from(vectorDrawableToSvg(xml, fit === 'fill' ? size : undefined));
  const metadata = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch((cause: unknown) => {
      throw new Error('it is not a PNG, JPEG, WebP, GIF, SVG or vector drawable', { cause });
    });
  const { width, height } = metadata.autoOrient;
  requirePixelsWithinLimit(width, height);
  const image = sharp(bytes, { autoOrient: true });
  if (size) {
    // An SVG is drawn afresh at any size; enlarging a bitmap would only add bytes.
    image.resize(size.width, size.height, { fit, withoutEnlargement: metadata.format !== 'svg' });
  } else if (!whole) {
    image.extract({ left: 0, top: 0, width: Math.min(width, LARGEST_FRAME), height: Math.min(height, LARGEST_FRAME) });
  }
  return image.toColourspace('srgb').png().toBuffer();
}

/** The text of the file, if it is XML other than SVG. */
function drawableXml(file: Uint8Array): string | null {
  const start = Buffer.from(file.subarray(0, 256)).toString('latin1').replaceAll('\0', '');
  if (!/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*</.test(start)) return null;
  if (Buffer.from(file).includes('<svg')) return null;
  return decodeText(file);
}
