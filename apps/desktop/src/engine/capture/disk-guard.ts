import { FramecapError } from '@framecap/shared/errors';
import type { Library } from '../library/library.ts';
import { rest } from '../runtime/waiting.ts';

const MB = 1024 * 1024;
export const WARN_BELOW = 500 * MB;
/** Leaves room for the frames in flight, the index, and the rest of the computer. */
export const PAUSE_BELOW = 100 * MB;
const CHECK_EVERY = 1000;

export async function requireRoom(library: Library): Promise<void> {
  const free = await library.freeBytes();
  if (free >= PAUSE_BELOW) return;
  throw new FramecapError(
    'STORAGE_ERROR',
    `The library's disk has only ${Math.floor(free / MB)} MB free. Free some space, or delete old sessions.`,
  );
}

interface DiskActions {
  warn(freeBytes: number): void;
  allClear(): void;
  pause(): Promise<void>;
}

/** Tells of each crossing of the warning line, and asks for a pause for as long as the disk is full. */
export async function guardDisk(
  library: Library,
  { warn, allClear, pause }: DiskActions,
  signal: AbortSignal,
): Promise<void> {
  for (let warned = false; !signal.aborted; await rest(CHECK_EVERY, signal)) {
    // A disk that cannot be measured shows its trouble at the next write.
    const free = await library.freeBytes().catch(() => Number.POSITIVE_INFINITY);
    if (signal.aborted) return;
    if (free < WARN_BELOW && !warned) warn(free);
    if (free >= WARN_BELOW && warned) allClear();
    warned = free < WARN_BELOW;
    // A phone that is away is asked again in the next round.
    if (free < PAUSE_BELOW) await pause().catch(() => {});
  }
}
