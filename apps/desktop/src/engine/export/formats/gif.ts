import { Readable } from 'node:stream';
import { FramecapError } from '@framecap/shared/errors';
import type { Frame } from '@framecap/shared/model/frame';
import { fitWithin, outputSize, type Size } from '@framecap/shared/pixels/geometry';
import sharp from 'sharp';
import { withImage } from '../../library/images/decode.ts';
import { mapAhead } from '../../runtime/map-ahead.ts';
import type { PreparedWork, Progress } from '../../runtime/progress.ts';
import { unlessAborted } from '../../runtime/waiting.ts';
import { openSingleFile } from '../destinations/single-file.ts';
import type { Selection } from '../selection.ts';
import { planShots, type Shot } from './gif-timing.ts';

/** What issue trackers commonly accept as an attached image. */
const MAX_GIF_BYTES = 10_000_000;
const MAX_SHOTS = 600;
/** All shots are in memory while the GIF is encoded. */
const MAX_PIXELS = 100_000_000;
const DEFAULT_LONG_SIDE = 800;
const LEAST_LONG_SIDE = 160;
const FEWER = 'Export a shorter range, or only the distinct screens.';

export async function prepareGif(
  selection: Selection,
  target: string,
  scale: number | undefined,
): Promise<PreparedWork<void>> {
  const shots = planShots(selection.frames(), MAX_SHOTS);
  const first = shots?.[0]?.frame;
  if (!shots || !first)
    throw new FramecapError('BAD_REQUEST', `A GIF holds at most ${MAX_SHOTS} different frames. ${FEWER}`);
  const wanted = scale === undefined ? fitWithin(first, DEFAULT_LONG_SIDE) : outputSize(first, scale);
  const size = outputSize(wanted, Math.min(1, Math.sqrt(MAX_PIXELS / (shots.length * wanted.width * wanted.height))));
  const file = await openSingleFile(target);
  return {
    total: selection.total,
    async run(progress) {
      try {
        await file.write(Readable.from([await encodeWithin(MAX_GIF_BYTES, selection, shots, size, progress)]));
        await file.finish();
      } catch (error) {
        await file.abandon();
        throw error;
      }
    },
  };
}

/** Shrinks the picture, never the timing, until the file fits. */
export async function encodeWithin(
  maxBytes: number,
  selection: Selection,
  shots: Shot<Frame>[],
  size: Size,
  progress: Progress,
): Promise<Buffer> {
  const gif = await encode(selection, shots, size, progress);
  if (gif.length <= maxBytes) return gif;
  const smaller = outputSize(size, 0.9 * Math.sqrt(maxBytes / gif.length));
  if (Math.max(smaller.width, smaller.height) < LEAST_LONG_SIDE) {
    throw new FramecapError('BAD_REQUEST', `These frames do not fit into a GIF of ${maxBytes / 1e6} MB. ${FEWER}`);
  }
  return encodeWithin(maxBytes, selection, shots, smaller, { ...progress, advance: () => {} });
}

async function encode(selection: Selection, shots: Shot<Frame>[], size: Size, progress: Progress): Promise<Buffer> {
  const strip = Buffer.allocUnsafe(shots.length * size.width * size.height * 3);
  const pictures = mapAhead(shots, 2, async ({ frame, frames }) => {
    progress.signal.throwIfAborted();
    // A rotated frame is fitted inside the first one's shape.
    const pixels = await withImage(selection.pathOf(frame), (image) =>
      image
        .resize({ ...size, fit: 'contain' })
        .flatten()
        .toColourspace('srgb')
        .raw()
        .toBuffer(),
    );
    for (let count = 0; count < frames; count++) progress.advance();
    return pixels;
  });
  let filled = 0;
  for await (const pixels of pictures) filled += pixels.copy(strip, filled);
  const raw = { width: size.width, height: size.height * shots.length, pageHeight: size.height, channels: 3 } as const;
  const gif = sharp(strip, { raw, animated: true }).gif({
    delay: shots.map(({ delay }) => delay),
    effort: 3,
    dither: 0.3,
  });
  return unlessAborted(gif.toBuffer(), progress.signal);
}
