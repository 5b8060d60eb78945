import { readdir } from 'node:fs/promises';
import { extname, join, parse } from 'node:path';

export const IMAGE_EXTENSIONS = ['.png', '.webp', '.jpg', '.jpeg', '.gif', '.svg', '.xml'];

/** As in an Android project's `res` folder, the sharpest first. */
const DRAWABLE_FOLDERS = ['', '-anydpi', '-nodpi', '-xxxhdpi', '-xxhdpi', '-xhdpi', '-hdpi', '-mdpi'].map(
  (qualifier) => `drawable${qualifier}`,
);

export const addedImagesFolder = (home: string): string => join(home, 'images');
export const drawableFolders = (base: string): string[] => DRAWABLE_FOLDERS.map((folder) => join(base, folder));

/** The images in a folder, by name without extension. A folder that is not there has none. */
export async function imagesIn(folder: string): Promise<Map<string, string>> {
  const files = await readdir(folder).catch((error: NodeJS.ErrnoException): string[] => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return [];
    throw error;
  });
  const images = files.filter((file) => IMAGE_EXTENSIONS.includes(extname(file).toLowerCase())).sort();
  return new Map(images.map((file) => [parse(file).name, join(folder, file)]));
}
