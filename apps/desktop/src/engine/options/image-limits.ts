export const MAX_IMAGE_PIXELS = 50_000_000;
export const MAX_IMAGE_BYTES = 32 * 1024 * 1024;

/** An image past a stated limit. It refuses the start, where any other bad image only loses its overlay. */
export class ImageTooLargeError extends Error {
  override readonly name = 'ImageTooLargeError';
}

export function fileTooLarge(): ImageTooLargeError {
  return new ImageTooLargeError('the file is over the limit of 32 MB. Use a smaller one');
}

export function requireFileWithinLimit(bytes: number): void {
  if (bytes > MAX_IMAGE_BYTES) throw fileTooLarge();
}

export function requirePixelsWithinLimit(width: number, height: number): void {
  if (width * height <= MAX_IMAGE_PIXELS) return;
  throw new ImageTooLargeError(`${width}×${height} is over the limit of 50 megapixels. Use a smaller image`);
}
