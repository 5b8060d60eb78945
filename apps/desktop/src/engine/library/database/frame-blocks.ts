import type { Index } from './index-database.ts';
import type { SessionRow } from './session-rows.ts';

/*
 * A gallery asks for the count of a filter and for its nth frame, which in SQL costs a visit to every row. So what filters
 * look at is also kept in columns, a block for each 1,024 frame numbers, where 100,000 frames are scanned in about a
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
}

export const blockOf = (frameNumber: number): number => Math.floor(frameNumber / BLOCK_FRAMES);

export function readBlocks(index: Index, session: SessionRow): FrameBlock[] {
  if (session.lastFrame < 0) return [];
  const growing = blockOf(session.lastFrame);
  return index
    .tuples<[number, Uint8Array]>(
      'SELECT block, columns FROM frameBlocks WHERE session = ? ORDER BY block',
      session.key,
    )
    .concat([[growing, packRows(index, session.key, growing)]])
    .map(([block, columns]) => viewColumns(block, columns));
}

/** Stores anew the blocks whose frames have changed. */
export function storeBlocks(index: Index, session: SessionRow, blocks: Iterable<number>): void {
  for (const block of blocks) {
    if (block < 0 || block >= blockOf(session.lastFrame)) continue;
    const columns = packRows(index, session.key, block);
    index.run('INSERT OR REPLACE INTO frameBlocks VALUES (?, ?, ?)', session.key, block, columns);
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
  return {
    length,
    base: block * BLOCK_FRAMES,
    time: new Float64Array(buffer, byteOffset, length),
    change: new Float64Array(buffer, byteOffset + 8 * length, length),
    screen: new Uint32Array(buffer, byteOffset + 16 * length, length),
    offset: new Uint16Array(buffer, byteOffset + 20 * length, length),
    flags: new Uint8Array(buffer, byteOffset + 22 * length, length),
  };
}
