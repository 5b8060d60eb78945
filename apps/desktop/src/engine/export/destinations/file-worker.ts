// The thread behind FileThread. It is an entry of its own in the bundle, and imports only types from the rest.

import { chmodSync, constants, copyFileSync, utimesSync, writeFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import type { Content } from './destination.ts';

export interface NewFile {
  path: string;
  content: Content;
  modified: Date;
  mode: number;
}

/** An Error would lose its code on the way. */
export type Outcome = { code: string | undefined; message: string } | null;

function create({ path, content, modified, mode }: NewFile): Outcome {
  try {
    if ('bytes' in content) writeFileSync(path, content.bytes, { flag: 'wx' });
    else copyFileSync(content.path, path, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    utimesSync(path, modified, modified);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return { code, message };
  }
  try {
    chmodSync(path, mode);
  } catch {
    // Some file systems have no modes to set.
  }
  return null;
}

parentPort?.on('message', (files: NewFile[]) => parentPort?.postMessage(files.map(create)));
