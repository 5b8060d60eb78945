import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import type { Settings } from '@framecap/shared/model/settings';
import { ADB_FILE_NAME, adbVersion } from './adb-version.ts';
import { absolutePath, nearestExisting } from './typed-path.ts';

const LIBRARY_FILE = /^engine\.lock$|\.sqlite$/;
const CLUTTER = /^\.|^(desktop\.ini|Thumbs\.db|lost\+found|\$RECYCLE\.BIN|System Volume Information)$/i;

/** Gives the changes with their paths made absolute, or refuses one that would fail at the next start. */
export async function checkSettings(changes: Partial<Settings>, env: NodeJS.ProcessEnv): Promise<Partial<Settings>> {
  const checked = { ...changes };
  if (typeof changes.libraryDirectory === 'string') {
    checked.libraryDirectory = checkLibraryFolder(absolutePath(changes.libraryDirectory, env));
  }
  if (typeof changes.adbPath === 'string') checked.adbPath = await checkAdb(absolutePath(changes.adbPath, env));
  return checked;
}

function checkLibraryFolder(path: string): string {
  const existing = nearestExisting(path);
  if (!statSync(existing, { throwIfNoEntry: false })?.isDirectory()) {
    throw new FramecapError('BAD_REQUEST', `${existing} is not a folder. Choose a folder for the library.`);
  }
  try {
    accessSync(existing, constants.R_OK | constants.W_OK);
  } catch (cause) {
    throw new FramecapError('STORAGE_ERROR', `${existing} cannot be written. Choose another folder.`, { cause });
  }
  const names = existing === path ? readdirSync(path).filter((name) => !CLUTTER.test(name)) : [];
  if (names.length > 0 && !names.some((name) => LIBRARY_FILE.test(name))) {
    throw new FramecapError(
      'BAD_REQUEST',
      `${path} holds other files. Choose an empty folder or an existing library, such as ${join(path, 'Framecap')}.`,
    );
  }
  return path;
}

async function checkAdb(chosen: string): Promise<string> {
  const isFolder = existsSync(chosen) && statSync(chosen).isDirectory();
  const path = isFolder ? join(chosen, ADB_FILE_NAME) : chosen;
  const remedy = `Choose the file named ${ADB_FILE_NAME} in Android's platform-tools folder.`;
  if (!existsSync(path)) throw new FramecapError('BAD_REQUEST', `There is nothing at ${path}. ${remedy}`);
  // The name comes first, so that a slip in the file dialog never starts some other program.
  if (!/^adb/i.test(basename(path)) || (await adbVersion(path)) === null) {
    throw new FramecapError('BAD_REQUEST', `${path} is not a working adb. ${remedy}`);
  }
  return path;
}
