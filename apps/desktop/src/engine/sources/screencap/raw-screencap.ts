import { FramecapError } from '@framecap/shared/errors';
import type { Raster } from '../../pipeline/raster.ts';
import { convertP3ToSrgb } from './display-p3.ts';

const MAX_SIDE = 16_384;
const MAX_WARNING_BYTES = 16_384;
const SHORT_HEADER = 12;
const LONG_HEADER = 16;
const DISPLAY_P3 = 2;
const OPAQUE = 0xff000000;

type Convert = (pixels: Buffer, rgba: Uint32Array) => void;

const copyWords = (pixels: Buffer, rgba: Uint32Array): void => new Uint8Array(rgba.buffer).set(pixels);

/** Alpha is forced, as RGBX leaves the fourth byte undefined and a hidden layer leaves it 0. */
const fromRgbx: Convert = (pixels, rgba) => {
  copyWords(pixels, rgba);
  for (let at = 0; at < rgba.length; at++) rgba[at] = (rgba[at] ?? 0) | OPAQUE;
};

const fromBgra: Convert = (pixels, rgba) => {
  copyWords(pixels, rgba);
  for (let at = 0; at < rgba.length; at++) {
    const word = rgba[at] ?? 0;
    rgba[at] = OPAQUE | ((word & 0xff) << 16) | (word & 0xff00) | ((word >> 16) & 0xff);
  }
};

const fromRgb888: Convert = (pixels, rgba) => {
  for (let at = 0; at < rgba.length; at++) {
    rgba[at] = OPAQUE | ((pixels[at * 3 + 2] ?? 0) << 16) | ((pixels[at * 3 + 1] ?? 0) << 8) | (pixels[at * 3] ?? 0);
  }
};

/** The top bits are repeated into the missing low ones, so that white stays white. */
const fromRgb565: Convert = (pixels, rgba) => {
  for (let at = 0; at < rgba.length; at++) {
    const word = (pixels[at * 2] ?? 0) | ((pixels[at * 2 + 1] ?? 0) << 8);
    const red = word >> 11;
    const green = (word >> 5) & 0x3f;
    const blue = word & 0x1f;
    rgba[at] =
      OPAQUE | (((blue << 3) | (blue >> 2)) << 16) | (((green << 2) | (green >> 4)) << 8) | (red << 3) | (red >> 2);
  }
};

const FORMATS = new Map<number, { bytes: number; convert: Convert }>([
  [1, { bytes: 4, convert: fromRgbx }],
  [2, { bytes: 4, convert: fromRgbx }],
  [3, { bytes: 3, convert: fromRgb888 }],
  [4, { bytes: 2, convert: fromRgb565 }],
  [5, { bytes: 4, convert: fromBgra }],
]);

const OTHER_FORMATS = new Map([
  [6, 'RGBA_5551'],
  [7, 'RGBA_4444'],
  [22, 'RGBA_FP16'],
  [43, 'RGBA_1010102'],
]);

/** Decodes what `screencap` prints without `-p`. Null stands for no image, as some phones give for a secure window. */
export function decodeScreencap(output: Buffer): Raster | null {
  if (output.length <= LONG_HEADER && output.every((byte) => byte === 0)) return null;
  const image = output.subarray(headerOffset(output));
  const [width, height, code] = [image.readUInt32LE(0), image.readUInt32LE(4), image.readUInt32LE(8)];
  const format = FORMATS.get(code);
  if (!format) {
    const message = `screencap gives pixel format ${OTHER_FORMATS.get(code) ?? code}, which Framecap cannot read. Use the agent, or turn off HDR on the phone.`;
    throw new FramecapError('NOT_SUPPORTED', message);
  }
  const size = width * height * format.bytes;
  const header = headerLength(image, size);
  const words = new Uint32Array(width * height);
  format.convert(image.subarray(header, header + size), words);
  const rgba = Buffer.from(words.buffer);
  if (header === LONG_HEADER && image.readUInt32LE(SHORT_HEADER) === DISPLAY_P3) convertP3ToSrgb(rgba);
  return { width, height, rgba };
}

/** Warnings may come first. Text never passes for a header, whose numbers are small and so hold zero bytes. */
function headerOffset(output: Buffer): number {
  const within = (offset: number, max: number): boolean => {
    const value = output.readUInt32LE(offset);
    return value >= 1 && value <= max;
  };
  for (let at = 0; at <= Math.min(MAX_WARNING_BYTES, output.length - SHORT_HEADER); at++) {
    if (within(at, MAX_SIDE) && within(at + 4, MAX_SIDE) && within(at + 8, 255)) return at;
  }
  const said = output
    .toString('latin1', 0, 200)
    .replace(/[^ -~]+/g, ' ')
    .trim();
  throw new FramecapError('SYSTEM_ERROR', `screencap gave no image. It said: ${JSON.stringify(said)}. Try the agent.`);
}

/** Android 8.1 added a colour space to the header. Only the total length tells which header this is. */
function headerLength(image: Buffer, pixelBytes: number): number {
  const spare = image.length - pixelBytes;
  if (spare < SHORT_HEADER) {
    throw new FramecapError('SYSTEM_ERROR', "screencap's image was cut short. Check the phone's cable or Wi-Fi.");
  }
  if (spare === LONG_HEADER) return LONG_HEADER;
  // Text follows the pixels, so go by whether the fourth number can be a colour space.
  return spare > LONG_HEADER && image.readUInt32LE(SHORT_HEADER) <= DISPLAY_P3 ? LONG_HEADER : SHORT_HEADER;
}
