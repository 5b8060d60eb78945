import { type Dirent, existsSync } from 'node:fs';
import { mkdir, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import type { FolderListing } from '@framecap/shared/model/system';
import { userDirectory } from '../runtime/places.ts';
import { absolutePath, nearestExisting } from './typed-path.ts';

const MAX_ENTRIES = 1000;
const USUAL_FOLDERS = ['Desktop', 'Documents', 'Downloads', 'Pictures'];

/** Names only, for the picker that stands in for the system's dialog in a browser. */
export async function listFolder(
  { path: typed, show }: { path?: string; show: 'folders' | 'all' },
  env: NodeJS.ProcessEnv,
): Promise<FolderListing> {
  const existing = nearestExisting(typed ? absolutePath(typed, env) : userDirectory(env));
  const path = (await isFolder(existing)) ? existing : dirname(existing);
  const found = await readdir(path, { withFileTypes: true }).catch((cause: unknown) => {
    const message = `${path} cannot be opened (${messageOf(cause)}). Choose another folder.`;
    throw new FramecapError('PERMISSION_DENIED', message, { cause });
  });
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const entries = (await Promise.all(found.filter(({ name }) => !name.startsWith('.')).map(describe)))
    .filter(({ kind }) => show === 'all' || kind === 'folder')
    .sort((a, b) => Number(a.kind === 'file') - Number(b.kind === 'file') || compare(a.name, b.name));
  return {
    path,
    parent: dirname(path) === path ? null : dirname(path),
    entries: entries.slice(0, MAX_ENTRIES),
    omitted: Math.max(0, entries.length - MAX_ENTRIES),
    places: places(env),
  };
}

export async function createFolder(parent: string, name: string, env: NodeJS.ProcessEnv): Promise<string> {
  if (/[\\/\0]|^\.\.?$/.test(name)) {
    throw new FramecapError('BAD_REQUEST', `"${name}" cannot name a folder. Use a plain name with no slash.`);
  }
  const path = join(absolutePath(parent, env), name);
  await mkdir(path).catch(async (cause: unknown) => {
    if (await isFolder(path)) return;
    const message = `${path} cannot be made (${messageOf(cause)}). Choose another name or place.`;
    throw new FramecapError('STORAGE_ERROR', message, { cause });
  });
  return path;
}

async function describe(entry: Dirent): Promise<FolderListing['entries'][number]> {
  const path = join(entry.parentPath, entry.name);
  const folder = entry.isSymbolicLink() ? await isFolder(path) : entry.isDirectory();
  return { name: entry.name, path, kind: folder ? 'folder' : 'file' };
}

async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch(() => null))?.isDirectory() ?? false;
}

function places(env: NodeJS.ProcessEnv): FolderListing['places'] {
  const user = userDirectory(env);
  const roots =
    process.platform === 'win32'
      ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => ({ name: `${letter}:`, path: `${letter}:\\` }))
      : [{ name: 'Computer', path: '/' }];
  return [
    { name: 'Home', path: user },
    ...USUAL_FOLDERS.map((name) => ({ name, path: join(user, name) })),
    ...roots,
  ].filter(({ path }) => existsSync(path));
}
