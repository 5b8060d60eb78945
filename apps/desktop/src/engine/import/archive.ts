import { createReadStream } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import yauzl from 'yauzl';

const MAX_FILES = 1_000_000;

export interface ArchiveFile {
  /** Only ever looked up and shown: no name from an archive becomes a path. */
  name: string;
  size: number;
  modified: Date;
  /** Links, devices and folders are listed, so that they can be named as skipped, and never read. */
  kind: 'file' | 'folder' | 'other';
  open(): Promise<Readable>;
}

/** A folder or a ZIP, as a flat list. */
export interface Archive extends Disposable {
  files: ArchiveFile[];
}

export async function openArchive(path: string): Promise<Archive> {
  try {
    const facts = await stat(path);
    if (facts.isDirectory()) return await openFolder(path);
    if (facts.isFile()) return await openZip(path);
    throw new Error('it is neither a folder nor a file');
  } catch (error) {
    if (error instanceof FramecapError) throw error;
    const code = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'NOT_FOUND' : 'STORAGE_ERROR';
    throw new FramecapError(
      code,
      `${path} cannot be read (${messageOf(error)}). Choose a folder, or a whole ZIP file.`,
    );
  }
}

function checkCount(count: number): void {
  if (count > MAX_FILES)
    throw new FramecapError('BAD_REQUEST', `An import takes at most ${MAX_FILES} files. Split it.`);
}

async function openFolder(folder: string): Promise<Archive> {
  const names = await readdir(folder);
  checkCount(names.length);
  const files: ArchiveFile[] = [];
  for (const name of names) {
    const path = join(folder, name);
    // A name that is not valid Unicode cannot be looked up again.
    const facts = await lstat(path).catch(() => null);
    const kind = facts?.isFile() ? 'file' : facts?.isDirectory() ? 'folder' : 'other';
    files.push({
      name,
      size: facts?.size ?? 0,
      modified: facts?.mtime ?? new Date(),
      kind,
      open: async () => createReadStream(path),
    });
  }
  return { files, [Symbol.dispose]: () => {} };
}

async function openZip(path: string): Promise<Archive> {
  // Names are decoded here, since yauzl would refuse the whole ZIP for one odd name. It still checks each entry's size.
  const options = { autoClose: false, lazyEntries: true, decodeStrings: false };
  const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(path, options);
  const files: ArchiveFile[] = [];
  try {
    checkCount(zip.entryCount);
    await new Promise((resolve, reject) => {
      zip.on('error', reject).on('end', resolve);
      zip.on('entry', (entry: yauzl.Entry) => {
        const name = yauzl.getFileNameLowLevel(
          entry.generalPurposeBitFlag,
          entry.fileNameRaw,
          entry.extraFields,
          false,
        );
        const open = () => promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
        // macOS adds a shadow of every file to a ZIP.
        if (!name.endsWith('/') && !name.startsWith('__MACOSX/')) {
          files.push({ name, size: entry.uncompressedSize, modified: entry.getLastModDate(), kind: 'file', open });
        }
        zip.readEntry();
      });
      zip.readEntry();
    });
  } catch (error) {
    zip.close();
    throw error;
  }
  return { files: withoutWrappingFolder(files), [Symbol.dispose]: () => zip.close() };
}

/** Zipping a folder puts its name before every entry. */
function withoutWrappingFolder(files: ArchiveFile[]): ArchiveFile[] {
  const folder = /^[^/]+\//.exec(files[0]?.name ?? '')?.[0];
  if (!folder || !files.every(({ name }) => name.startsWith(folder))) return files;
  return withoutWrappingFolder(files.map((file) => ({ ...file, name: file.name.slice(folder.length) })));
}
