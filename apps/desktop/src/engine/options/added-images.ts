import { readFile } from 'node:fs/promises';
import { join, win32 } from 'node:path';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import { BUNDLED_IMAGES } from './bundled-images.ts';
import { addedImagesFolder, IMAGE_EXTENSIONS, imagesIn } from './image-folders.ts';
import { requireFileWithinLimit } from './image-limits.ts';
import { saveFile } from './save-file.ts';

export interface NamedImage {
  name: string;
  builtIn: boolean;
}

const MAX_NAME_LENGTH = 40;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;

export async function listImages(home: string): Promise<NamedImage[]> {
  const added = await imagesIn(addedImagesFolder(home));
  return [
    ...[...BUNDLED_IMAGES.keys()].filter((name) => !added.has(name)).map((name) => ({ name, builtIn: true })),
    ...[...added.keys()].map((name) => ({ name, builtIn: false })),
  ];
}

/** Keeps an image under a name made from its file's. It never replaces another, which a preset may be using. */
export async function addImage(home: string, fileName: string, bytes: Buffer): Promise<NamedImage> {
  try {
    requireFileWithinLimit(bytes.length);
    await (await import('./decode-image.ts')).toPng(bytes, { size: { width: 1, height: 1 } });
  } catch (cause) {
    throw new FramecapError('BAD_REQUEST', `${fileName} cannot be added: ${messageOf(cause).replace(/\.$/, '')}.`, {
      cause,
    });
  }
  const folder = addedImagesFolder(home);
  const added = await imagesIn(folder);
  const { name: stem, ext } = win32.parse(fileName.toLowerCase());
  const base =
    stem
      .normalize()
      .replace(/[^\p{L}\p{N}]+/gu, '_')
      .slice(0, MAX_NAME_LENGTH)
      .replace(/^_|_$/g, '') || 'image';
  for (let count = 1; ; count++) {
    const name = count === 1 ? base : `${base}_${count}`;
    const existing = added.get(name);
    if (existing && bytes.equals(await readFile(existing))) return { name, builtIn: false };
    if (existing || BUNDLED_IMAGES.has(name) || WINDOWS_DEVICE.test(name)) continue;
    await saveFile(join(folder, name + (IMAGE_EXTENSIONS.includes(ext) ? ext : '.png')), bytes);
    return { name, builtIn: false };
  }
}
