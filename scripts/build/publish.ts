import { mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn } from './fingerprint.ts';

const KEEP_OLD_MILLISECONDS = 24 * 60 * 60 * 1000;

/**
 * Moves a finished build into place without disturbing an engine that runs from the last one: each file arrives whole,
 * the entry comes last, and chunks that it may still load stay for a day. Gives the names that arrived.
 */
export function publish(staging: string, destination: string, entry: string): string[] {
  const names = filesIn([staging]).map((file) => relative(staging, file));
  for (const name of [...names.filter((name) => name !== entry), entry]) {
    mkdirSync(dirname(join(destination, name)), { recursive: true });
    renameSync(join(staging, name), join(destination, name));
  }
  for (const file of filesIn([destination])) {
    const written = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > KEEP_OLD_MILLISECONDS) rmSync(file, { force: true });
  }
  return names;
}
