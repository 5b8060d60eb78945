import { accessSync, chmodSync, constants, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { PRIVATE_FOLDER } from './durable-files.ts';
import { type Layout, SESSION_ID } from './layout.ts';
import { readOnly } from './storage-errors.ts';

/** Makes the library's folders, for its owner alone. */
export function prepareFolder(layout: Layout): void {
  mkdirSync(layout.root, { recursive: true, mode: PRIVATE_FOLDER });
  requireWritable(layout);
  // A folder that already holds other things keeps its mode; all that the library puts in it is private anyway.
  if (readdirSync(layout.root).every((name) => name.startsWith('engine.'))) chmodSync(layout.root, PRIVATE_FOLDER);
  mkdirSync(layout.sessions, { recursive: true, mode: PRIVATE_FOLDER });
}

export function requireWritable(layout: Layout): void {
  for (const path of [layout.root, layout.sessions, layout.index].filter(existsSync)) {
    // Root may write anywhere, but whoever took the write permission away meant it for root too.
    if ((statSync(path).mode & 0o222) === 0) throw readOnly(layout.root);
    accessSync(path, constants.W_OK);
  }
}

export function listSessionFolders(layout: Layout): string[] {
  if (!existsSync(layout.sessions)) return [];
  return readdirSync(layout.sessions, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && SESSION_ID.test(entry.name))
    .map((entry) => entry.name);
}
