import sharp from 'sharp';

export interface Size {
  width: number;
  height: number;
}

/** What a display shows: opaque RGBA with no row padding. Do not change one after it was shown. */
export interface Screen extends Size {
  pixels: Buffer;
}

export type Rgb = readonly [number, number, number];

/** Small, for quick tests, and of a width that needs row padding. */
export const DEFAULT_SIZE: Size = { width: 540, height: 1140 };

export function solidScreen(colour: Rgb, { width, height }: Size = DEFAULT_SIZE): Screen {
  return { width, height, pixels: Buffer.alloc(width * height * 4, Buffer.of(...colour, 255)) };
}

/** Decodes an image file or its bytes. Transparency shows black, as nothing lies behind a display. */
export async function loadScreen(image: string | Uint8Array): Promise<Screen> {
  const opaque = sharp(image).flatten().toColourspace('srgb').ensureAlpha();
  const { data, info } = await opaque.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, pixels: data };
}

export async function rotateScreen({ width, height, pixels }: Screen, degrees: 90 | 270): Promise<Screen> {
  const turned = sharp(pixels, { raw: { width, height, channels: 4 } }).rotate(degrees);
  return { width: height, height: width, pixels: await turned.raw().toBuffer() };
}

/** The screen with all but its top rows black. */
export function blankBelow(screen: Screen, top: number): Screen {
  const blank = solidScreen([0, 0, 0], screen);
  screen.pixels.copy(blank.pixels, 0, 0, top * screen.width * 4);
  return blank;
}

/** Android blanks only the secure window: the status bar stays, and the gesture handle at the bottom. */
export function secured(screen: Screen, statusBarHeight: number): Screen {
  const { width, height, pixels } = blankBelow(screen, statusBarHeight);
  const third = Math.floor(width / 3);
  for (let y = height - Math.floor(Math.min(width, height) / 12); y < height; y++)
    pixels.fill(255, (y * width + third) * 4, (y * width + 2 * third) * 4);
  return { width, height, pixels };
}
