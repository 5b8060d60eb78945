import { setImmediate as nextTurn } from 'node:timers/promises';
import pLimit from 'p-limit';
import { withImage } from './decode.ts';

const HIGHLIGHT: [number, number, number] = [255, 0, 128];
/** Above JPEG's noise, and below the step between two greys of an interface. */
const THRESHOLD = 0.05;
const PIXELS_PER_STEP = 200_000;

export interface Diff {
  png: Buffer;
  changedPercent: number;
}

// A diff holds three full-size images in memory.
const oneAtATime = pLimit(1);

/**
 * Marks the pixels of `b` that differ from `a`. If their sizes differ, `a` is scaled to the width of `b` and laid on it
 * from the top, and whatever of `b` it does not reach counts as changed.
 */
export function diffImages(pathA: string, pathB: string): Promise<Diff> {
  return oneAtATime(async () => {
    const [{ default: sharp }, { default: pixelmatch }] = await Promise.all([import('sharp'), import('pixelmatch')]);
    const b = await withImage(pathB, (image) =>
      image.toColourspace('srgb').ensureAlpha().raw().toBuffer({ resolveWithObject: true }),
    );
    const { width, height } = b.info;
    const a = await withImage(pathA, async (image) => {
      const size = await image.metadata();
      const rows = Math.min(height, Math.max(1, Math.round((size.height * width) / size.width)));
      return image.resize(width, rows, { position: 'top' }).toColourspace('srgb').ensureAlpha().raw().toBuffer();
    });

    const mask = Buffer.alloc(b.data.length).fill(Buffer.from([...HIGHLIGHT, 255]), a.length);
    let changed = (mask.length - a.length) / 4;
    // In strips, so that a running capture is not held up. With `includeAA`, no pixel depends on its neighbours.
    const options = { threshold: THRESHOLD, includeAA: true, diffMask: true, diffColor: HIGHLIGHT };
    const stripBytes = Math.ceil(PIXELS_PER_STEP / width) * width * 4;
    for (let start = 0; start < a.length; start += stripBytes) {
      const end = Math.min(a.length, start + stripBytes);
      const strip = (pixels: Buffer): Buffer => pixels.subarray(start, end);
      changed += pixelmatch(strip(a), strip(b.data), strip(mask), width, (end - start) / 4 / width, options);
      await nextTurn();
    }
    const png = await sharp(mask, { raw: { width, height, channels: 4 } })
      .png({ compressionLevel: 2 })
      .toBuffer();
    return { png, changedPercent: (100 * changed) / (width * height) };
  });
}
