import { createHash } from 'node:crypto';
import { statfsSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { PRIVATE_FILE } from './durable-files.ts';
import type { Layout } from './layout.ts';

/*
 * Even opening a library takes a little room, so on a full disk nobody could get in to delete a session. A file holds that
 * room back. Both functions only try: whatever is wrong with the disk is reported by the write that follows.
 */

/** Enough to open the index, or to record the end or the deletion of a session. */
const PORTION = 256 * 1024;
/** Other programs soon take what is given back, so one portion would serve only once. */
const WHOLE = 8 * PORTION;

export function drawOnReserve(layout: Layout): void {
  try {
    const lacking = PORTION - freeBytes(layout);
    if (lacking > 0) truncateSync(layout.reserve, Math.max(0, sizeOfReserve(layout) - lacking));
  } catch {}
}

export function refillReserve(layout: Layout): void {
  try {
    if (sizeOfReserve(layout) === WHOLE || freeBytes(layout) < 4 * WHOLE) return;
    writeFileSync(layout.reserve, noise(), { mode: PRIVATE_FILE });
  } catch {}
}

/** Zeros would take no room on a disk that compresses. Random bytes would now and then match a search for erased text. */
const noise = (): Buffer => createHash('shake256', { outputLength: WHOLE }).update('reserve').digest();

const sizeOfReserve = ({ reserve }: Layout): number => statSync(reserve, { throwIfNoEntry: false })?.size ?? 0;

function freeBytes({ root }: Layout): number {
  const { bavail, bsize } = statfsSync(root);
  return bavail * bsize;
}
