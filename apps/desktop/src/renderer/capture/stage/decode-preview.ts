import type { Preview } from './previews.ts';

/** A JPEG can be decoded straight to any number of eighths of its size. */
const EIGHTHS = 8;

/** Gives it at the height at which it is shown: the compositor would shrink it without smoothing, and break up the text. */
export async function decodePreview({ header, image }: Preview, height: number): Promise<ImageBitmap> {
  const data = image as Uint8Array<ArrayBuffer>;
  const type = `image/${header.format}`;
  const resize = { resizeHeight: Math.min(height, header.size?.height ?? height), resizeQuality: 'medium' } as const;
  // Safari has no ImageDecoder.
  if (header.format !== 'jpeg' || !header.size || typeof ImageDecoder === 'undefined') {
    return createImageBitmap(new Blob([data], { type }), resize);
  }
  // Decoding only as many pixels as are needed takes a fifth of the time.
  const share = Math.min(1, Math.ceil((EIGHTHS * height) / header.size.height) / EIGHTHS);
  const decoder = new ImageDecoder({
    data,
    type,
    desiredWidth: Math.ceil(header.size.width * share),
    desiredHeight: Math.ceil(header.size.height * share),
  });
  const { image: frame } = await decoder.decode().finally(() => decoder.close());
  return createImageBitmap(frame, resize).finally(() => frame.close());
}
