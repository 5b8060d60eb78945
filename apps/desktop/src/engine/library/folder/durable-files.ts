import { closeSync, fsyncSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

export const PRIVATE_FILE = 0o600;
export const PRIVATE_FOLDER = 0o700;

// Windows cannot flush a folder, and NTFS logs changes to names by itself.
const FOLDERS_CAN_BE_FLUSHED = process.platform !== 'win32';

/** The content is durable once this resolves; the name only after `flushFolder`. */
export function writeDurably(path: string, content: Uint8Array | string): Promise<void> {
  return writeFile(path, content, { mode: PRIVATE_FILE, flush: true });
}

export async function flushFile(path: string): Promise<void> {
  await using file = await open(path, 'r+');
  await file.datasync();
}

export async function flushFolder(path: string): Promise<void> {
  if (!FOLDERS_CAN_BE_FLUSHED) return;
  await using folder = await open(path, 'r');
  await folder.sync();
}

export function withFile<Result>(path: string, flags: string, use: (descriptor: number) => Result): Result {
  const descriptor = openSync(path, flags, PRIVATE_FILE);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Appends `ending` to a draft and puts it in place. After a crash `path` holds either all the old or all the new. */
export function publishDraft(draft: string, path: string, ending: Uint8Array | string = ''): void {
  writeFileSync(draft, ending, { flag: 'a', mode: PRIVATE_FILE, flush: true });
  renameSync(draft, path);
  if (FOLDERS_CAN_BE_FLUSHED) withFile(dirname(path), 'r', fsyncSync);
}
