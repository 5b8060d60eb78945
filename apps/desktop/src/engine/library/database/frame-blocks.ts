import QuickLRU from 'quick-lru';
import type { Index } from './index-database.ts';
import type { SessionRow } from './session-rows.ts';

/*
 * A gallery asks for the count of a filter and for its nth frame, which in SQL costs a visit to every row. So what filters
 * look at is also kept in columns, a block for each 1,024 frame numbers, where 100,000 frames are scanned in under a
 * millisecond. The block that is still growing is not stored, but read from the rows.
 */

export const BLOCK_FRAMES = 1024;
export const STARRED = 1;
export const NOTED = 2;
/** In `screen`, for a frame that has not been compared with the others yet. */
export const UNCOMPARED = 0;

const BYTES_PER_FRAME = 8 + 8 + 4 + 2 + 1;

export interface FrameBlock {
  length: number;
  /** A frame's number is this plus its `offset`. */
  base: number;
  time: Float64Array;
  change: Float64Array;
  screen: Uint32Array;
  offset: Uint16Array;
  flags: Uint8Array;
  uncompared: number;
}

const CACHED_SESSIONS = 4;
const caches = new WeakMap<Index, QuickLRU<number, { stored?: FrameBlock[]; growing?: FrameBlock }>>();

export const blockOf = (frameNumber: number): number => Math.floor(frameNumber / BLOCK_FRAMES);

export const frameNumberAt = (block: FrameBlock, row: number): number => block.base + (block.offset[row] as number);

export function readBlocks(index: Index, { key, lastFrame }: SessionRow): FrameBlock[] {
  if (lastFrame < 0) return [];
  const cache = caches.get(index) ?? new QuickLRU({ maxSize: CACHED_SESSIONS });
  const cached = cache.get(key) ?? {};
  caches.set(index, cache.set(key, cached));
  cached.stored ??= index
    .tuples<[number, Uint8Array]>('SELECT block, columns FROM frameBlocks WHERE session = ? ORDER BY block', key)
    .map(([block, columns]) => viewColumns(block, columns));
  cached.growing ??= viewColumns(blockOf(lastFrame), packRows(index, key, blockOf(lastFrame)));
  return [...cached.stored, cached.growing];
}

/** Brings up to date the blocks whose frames have changed. */
export function storeBlocks(index: Index, { key, lastFrame }: SessionRow, blocks: Iterable<number>): void {
  const cached = caches.get(index)?.peek(key) ?? {};
  for (const block of blocks) {
    cached.growing = undefined;
    if (block < 0 || block >= blockOf(lastFrame)) continue;
    cached.stored = undefined;
    index.run('INSERT OR REPLACE INTO frameBlocks VALUES (?, ?, ?)', key, block, packRows(index, key, block));
  }
}

function packRows(index: Index, session: number, block: number): Uint8Array {
  const base = block * BLOCK_FRAMES;
  const rows = index.tuples<[number, number, number, number, number]>(
    `SELECT number, time, changePercent, coalesce(screen, ${UNCOMPARED}), starred * ${STARRED} + (note <> '') * ${NOTED}
     FROM frames WHERE session = ? AND number >= ? AND number < ? ORDER BY number`,
    session,
    base,
    base + BLOCK_FRAMES,
  );
  const columns = new Uint8Array(rows.length * BYTES_PER_FRAME);
  const view = viewColumns(block, columns);
  rows.forEach(([number, time, change, screen, flags], at) => {
    view.offset[at] = number - base;
    view.time[at] = time;
    view.change[at] = change;
    view.screen[at] = screen;
    view.flags[at] = flags;
  });
  return columns;
}

/** The widest columns come first, so that each is aligned. Every platform that Framecap runs on is little-endian. */
function viewColumns(block: number, columns: Uint8Array): FrameBlock {
  const length = columns.length / BYTES_PER_FRAME;
  const { buffer, byteOffset } = columns.byteOffset % 8 === 0 ? columns : new Uint8Array(columns);
  const screen = new Uint32Array(buffer, byteOffset + 16 * length, length);
  let uncompared = 0;
  for (let row = 0; row < length; row++) if (screen[row] === UNCOMPARED) uncompared += 1;
  return {
    length,
    uncompared,
    base: block * BLOCK_FRAMES,
    time: new Float64Array(buffer, byteOffset, length),
    change: new Float64Array(buffer, byteOffset + 8 * length, length),
    screen,
    offset: new Uint16Array(buffer, byteOffset + 20 * length, length),
    flags: new Uint8Array(buffer, byteOffset + 22 * length, length),
  };
}
