import { expect, test } from 'vitest';
import { decodeScreencap } from './raw-screencap.ts';

const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
/** Red, then blue, then a pixel whose bytes include CR LF. */
const RGBA = [255, 0, 0, 255, 0, 0, 255, 255, 13, 10, 0, 255];
const pixelsOf = (...parts: (Buffer | string | number[])[]) => [
  ...decodeScreencap(Buffer.concat(parts.map((part) => Buffer.from(part)))).rgba,
];

test.each([
  ['RGBA', 1, RGBA, RGBA],
  ['RGBX', 2, [255, 0, 0, 0, 0, 0, 255, 7, 13, 10, 0, 0], RGBA],
  ['RGB888', 3, [255, 0, 0, 0, 0, 255, 13, 10, 0], RGBA],
  ['RGB565', 4, [0x00, 0xf8, 0x1f, 0x00, 0xe0, 0x07], [...RGBA.slice(0, 8), 0, 255, 0, 255]],
  ['BGRA', 5, [0, 0, 255, 255, 255, 0, 0, 255, 0, 10, 13, 255], RGBA],
])('reads %s under either header, with or without warnings around it', (_, format, pixels, expected) => {
  for (const header of [words(3, 1, format), words(3, 1, format, 0), words(3, 1, format, 1)]) {
    expect(pixelsOf(header, pixels)).toEqual(expected);
    expect(pixelsOf('[Warning] Multiple displays were found\n', header, pixels)).toEqual(expected);
    expect(pixelsOf(header, pixels, 'WARNING: linker: unused entry\n')).toEqual(expected);
  }
});

test('turns Display P3 into sRGB', () => {
  // sRGB's red is (234, 51, 35) in P3, and greys are the same in both.
  const [red, green, blue, , ...grey] = pixelsOf(words(2, 1, 1, 2), [234, 51, 35, 255, 128, 128, 128, 255]);
  expect([red, green < 3, blue < 3, grey]).toEqual([255, true, true, [128, 128, 128, 255]]);
});

test('no bytes, or a header of zeros, is no image', () => {
  expect([0, 12, 16].map((length) => decodeScreencap(Buffer.alloc(length)))).toEqual([null, null, null]);
});

test.each([
  [Buffer.concat([words(1, 1, 22, 1), Buffer.alloc(8)]), 'RGBA_FP16'],
  [Buffer.concat([words(100, 100, 1, 1), Buffer.alloc(500)]), 'cut short'],
  [Buffer.from('Capturing failed.\n'), 'It said: "Capturing failed."'],
  [words(70_000, 70_000, 1, 1), 'gave no image'],
])('refuses bad output %#', (output, reason) => {
  expect(() => decodeScreencap(output)).toThrow(reason);
});
