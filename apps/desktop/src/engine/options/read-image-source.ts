import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { extname, isAbsolute, join, resolve } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { listOf } from '@framecap/shared/options/field';
import { OutputTooLongError, type PhoneShell, sh } from '../devices/phone-shell.ts';
import { BUNDLED_IMAGES } from './bundled-images.ts';
import { addedImagesFolder, drawableFolders, IMAGE_EXTENSIONS, imagesIn } from './image-folders.ts';
import { fileTooLarge, MAX_IMAGE_BYTES, requireFileWithinLimit } from './image-limits.ts';

export interface ImagePlaces {
  /** The folder of the options file. */
  baseDirectory?: string | undefined;
  /** Without a phone, a `file://` URI is looked for on the computer. */
  shell?: PhoneShell | null | undefined;
  home: string;
}

/** The bytes of an image source. An error's message is a clause that says why there are none. */
export async function readImageSource(source: string, places: ImagePlaces): Promise<Uint8Array> {
  const scheme = /^([a-z][a-z.+-]+):\/\//i.exec(source)?.[1]?.toLowerCase();
  if (scheme === 'file' || scheme === 'content') {
    if (places.shell) return readFromPhone(source, scheme, places.shell);
    if (scheme === 'file') return readFromComputer(fileURLToPath(source));
    throw new Error('the demo phone has no content:// files. Use a real phone, or a file on the computer');
  }
  if (scheme) throw new Error(`${scheme}:// is not supported. Save the image on the computer, and give its path`);
  const name = source.replace(/^(?:@drawable\/|R\.drawable\.)/, '');
  if (!/[/\\]/.test(name) && !IMAGE_EXTENSIONS.includes(extname(name).toLowerCase())) return readNamed(name, places);
  if (/^~[/\\]/.test(source)) return readFromComputer(join(homedir(), source.slice(2)));
  if (isAbsolute(source)) return readFromComputer(source);
  if (places.baseDirectory) return readFromComputer(resolve(places.baseDirectory, source));
  throw new Error(
    'a relative path needs an options file to start from. Give the full path, or add the image in the app',
  );
}

/** The nearest wins, so that a project's own `logo` replaces the bundled one. */
async function readNamed(name: string, { baseDirectory, home }: ImagePlaces): Promise<Uint8Array> {
  for (const folder of [...(baseDirectory ? drawableFolders(baseDirectory) : []), addedImagesFolder(home)]) {
    const path = (await imagesIn(folder)).get(name);
    if (path) return readFromComputer(path);
  }
  const bundled = BUNDLED_IMAGES.get(name);
  if (bundled) return Buffer.from(bundled);
  throw new Error(
    `no image has that name. Put it in a drawable folder beside the options file, add it in the app, or use ${listOf([...BUNDLED_IMAGES.keys()])}`,
  );
}

async function readFromComputer(path: string): Promise<Uint8Array> {
  const file = await stat(path).catch(() => null);
  if (!file?.isFile()) throw new Error(`there is no file ${path} on this computer. Check the path`);
  requireFileWithinLimit(file.size);
  return readFile(path);
}

async function readFromPhone(uri: string, scheme: 'file' | 'content', shell: PhoneShell): Promise<Uint8Array> {
  const path = percentDecode(uri.replace(/^file:\/\/(?:localhost)?/i, ''));
  // The limit is kept on this side, as Android 8's `head` cannot count bytes.
  const script = scheme === 'file' ? sh`cat ${resolvePosix(path)}` : sh`content read --uri ${uri}`;
  const { output, exitCode } = await shell
    .run(script, { maxBytes: MAX_IMAGE_BYTES, timeout: 60_000 })
    .catch((error: unknown) => {
      throw error instanceof OutputTooLongError ? fileTooLarge() : error;
    });
  requireFileWithinLimit(output.length);
  // `content` reports a failure in words, and still exits with 0.
  const start = output.toString('latin1', 0, 300);
  if (exitCode === 0 && output.length > 0 && !/^(?:Error while accessing|java\.|usage:)/.test(start)) return output;
  const said = start
    .split('\n', 2)
    .join(' ')
    .replace(/[^ -~]/g, '')
    .trim();
  throw new Error(`the phone could not read it${said ? ` (${said})` : ''}. Check the URI`);
}

/** With a leading slash, no path can pass for an option of the command. */
const resolvePosix = (path: string): string => (path.startsWith('/') ? path : `/${path}`);
