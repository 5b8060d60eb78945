import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { generatedScreen } from '../phone/index.ts';

const SIZE = { width: 1080, height: 2280 };
const GRAIN_ROWS = 260;

/** Flat colour encodes far quicker than any real screen, so each has a band of grain, as a photograph would give it. */
export function generatedScreens(): Promise<Buffer[]> {
  return Promise.all(
    Array.from({ length: 7 }, (_, number) => {
      const { pixels } = generatedScreen(number, SIZE);
      const grain = createHash('shake256', { outputLength: SIZE.width * GRAIN_ROWS })
        .update(`${number}`)
        .digest();
      for (const [index, value] of grain.entries()) {
        const at = 4 * (SIZE.width * 400 + index);
        pixels.fill(96 + (value >> 2), at, at + 3);
      }
      return sharp(pixels, { raw: { ...SIZE, channels: 4 } })
        .removeAlpha()
        .png()
        .toBuffer();
    }),
  );
}

/** The screens as the default options would store them. */
export function asJpegs(screens: Buffer[]): Promise<Buffer[]> {
  return Promise.all(screens.map((screen) => sharp(screen).jpeg({ quality: 80 }).toBuffer()));
}

/** The same picture with other bytes, so that the library cannot share a file. Decoders ignore what follows the end. */
export function madeUnique(jpeg: Buffer, number: number): Buffer {
  return Buffer.concat([jpeg, Buffer.from(`${number}`)]);
}
