import { readFile } from 'node:fs/promises';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import pLimit from 'p-limit';
import type { Sharp } from 'sharp';
import { codeOf, REPAIR_ADVICE } from '../folder/storage-errors.ts';

/** Far above any phone's screen, and room for a long scrolling screenshot. */
export const MAX_PIXELS = 50_000_000;

const SIGNATURES = [Buffer.from([0xff, 0xd8, 0xff]), Buffer.from([0x89, 0x50, 0x4e, 0x47])];

// sharp works in Node's pool of four threads, which also does the disk writes of a capture. Those keep two.
const decoders = pLimit(2);

export async function readImage(path: string): Promise<Buffer<ArrayBuffer>> {
  try {
    return await readFile(path);
  } catch (cause) {
    if (codeOf(cause) !== 'ENOENT') throw cause;
    const message = `The image ${path} is missing. Put it back if you have a copy. Otherwise: ${REPAIR_ADVICE}`;
    throw new FramecapError('NOT_FOUND', message, { cause });
  }
}

/** Runs `work` on a stored image. It is read only when a decoder is free, so a long queue holds no memory. */
export function withImage<Result>(path: string, work: (image: Sharp) => Promise<Result>): Promise<Result> {
  return decoders(async () =>
    decode(await readImage(path), work).catch((cause) => {
      throw new FramecapError('NOT_SUPPORTED', `The image ${path} cannot be shown: ${messageOf(cause)}.`, { cause });
    }),
  );
}

/** The same for an image that is not stored yet. Throws the bare cause. */
export function withImageBytes<Result>(bytes: Uint8Array, work: (image: Sharp) => Promise<Result>): Promise<Result> {
  return decoders(() => decode(bytes, work));
}

/** The bytes came from a phone or from anyone's folder, and are not trusted. */
async function decode<Result>(bytes: Uint8Array, work: (image: Sharp) => Promise<Result>): Promise<Result> {
  // sharp goes by content, and would as soon parse an SVG or a TIFF that is named .png.
  if (!SIGNATURES.some((start) => start.equals(bytes.subarray(0, start.length)))) {
    throw new Error('it is neither a JPEG nor a PNG');
  }
  const { default: sharp } = await import('sharp');
  return work(sharp(bytes, { limitInputPixels: MAX_PIXELS, failOn: 'error' }));
}
