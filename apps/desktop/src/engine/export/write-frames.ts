import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { FramecapError } from '@framecap/shared/errors';
import type { Frame } from '@framecap/shared/model/frame';
import type { ManifestFrame } from '@framecap/shared/model/manifest';
import type { Conversion } from '@framecap/shared/model/transfer';
import { frameFileName } from '@framecap/shared/options/file-naming';
import { outputSize } from '@framecap/shared/pixels/geometry';
import { withImage } from '../library/images/decode.ts';
import { mapAhead } from '../runtime/map-ahead.ts';
import type { Progress } from '../runtime/progress.ts';
import type { Content, Destination } from './destinations/destination.ts';
import type { Selection } from './selection.ts';

const DEFAULT_QUALITY = 90;
const COPIES_AT_ONCE = 128;
/** Fewer, as a cancel waits for those under way. */
const CONVERSIONS_AT_ONCE = 16;

/** Writes each frame's image, and yields, in order, what was written. */
export function writeFrames(
  selection: Selection,
  conversion: Conversion,
  destination: Destination,
  progress: Progress,
): AsyncGenerator<ManifestFrame> {
  const { id: sessionId, options } = selection.session;
  const converting = conversion.convert ?? conversion.quality ?? conversion.scale;
  return mapAhead(selection.frames(), converting ? CONVERSIONS_AT_ONCE : COPIES_AT_ONCE, async (frame) => {
    progress.signal.throwIfAborted();
    return readingFrame(selection, frame, async (path) => {
      const { content, image } = await convert(frame, path, conversion);
      const taken = new Date(frame.timestamp);
      const { frameNumber, timestamp, trigger, changePercent, black, starred, note, app, activity } = frame;
      const { width, height, sha256, format, bytes } = image;
      const file = frameFileName(options.storage.fileNaming, { sessionId, frameNumber, time: taken.getTime(), format });
      await destination.add(file, content, taken);
      progress.advance();
      const context = { trigger, changePercent, black, starred, note, app, activity };
      return { frameNumber, timestamp, file, width, height, sha256, format, bytes, ...context };
    });
  });
}

/** Runs work on a frame's file, and names the frame if the file turns out to be gone. */
async function readingFrame<Result>(
  selection: Selection,
  frame: Frame,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  const path = selection.pathOf(frame);
  try {
    return await work(path);
  } catch (error) {
    if (existsSync(path)) throw error;
    const message = `The file of frame ${frame.frameNumber} is missing from the library. Run "framecap library check".`;
    throw new FramecapError('STORAGE_ERROR', message, { cause: error });
  }
}

type ImageFacts = Pick<Frame, 'width' | 'height' | 'sha256' | 'format' | 'bytes'>;

async function convert(
  frame: Frame,
  path: string,
  { convert: format = frame.format, quality, scale = 1 }: Conversion,
): Promise<{ content: Content; image: ImageFacts }> {
  const requality = format === 'jpeg' && quality !== undefined;
  if (format === frame.format && scale === 1 && !requality) return { content: { path }, image: frame };
  const size = outputSize(frame, scale);
  const bytes = await withImage(path, (image) =>
    image
      .resize({ ...size, fit: 'fill' })
      .toFormat(format, format === 'jpeg' ? { quality: quality ?? DEFAULT_QUALITY } : {})
      .toBuffer(),
  );
  const sha256 = createHash('sha256').update(bytes).digest('hex');
  return { content: { bytes }, image: { ...size, format, sha256, bytes: bytes.length } };
}
