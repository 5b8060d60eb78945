import type { FrameFilter } from '@framecap/shared/model/frame';
import {
  BLOCK_FRAMES,
  type FrameBlock,
  frameNumberAt,
  NOTED,
  readBlocks,
  STARRED,
  UNCOMPARED,
} from '../database/frame-blocks.ts';
import type { Index } from '../database/index-database.ts';
import type { SessionRow } from '../database/session-rows.ts';
import { Spans } from './spans.ts';

/** Keeps, at the start of `rows`, those that pass one part of a filter, and gives their count. */
type Sieve = (block: FrameBlock, rows: Uint16Array, count: number) => number;

const EVERY_ROW = Uint16Array.from({ length: BLOCK_FRAMES }, (_, row) => row);

/**
 * The frames that pass a filter, in order, a block at a time. `rows` is valid only until the next is asked for.
 * `distinct` picks among the frames that pass the other parts, and `ranges` among those that it picked: so a selection
 * made in a filtered gallery never takes in a frame that was not shown.
 */
export function* selectFrames(
  index: Index,
  session: SessionRow,
  filter: FrameFilter,
): Generator<{ block: FrameBlock; rows: Uint16Array }> {
  const { starred, noted, from, to, minChange, app, distinct, ranges } = filter;
  const sieves: Sieve[] = [];
  if (starred !== undefined) sieves.push(byFlag(STARRED, starred));
  if (noted !== undefined) sieves.push(byFlag(NOTED, noted));
  if (minChange) sieves.push(byLeastChange(minChange));
  if (from || to) sieves.push(byTime(new Spans([[from ? Date.parse(from) : 0, to ? Date.parse(to) : Infinity]])));
  if (app !== undefined) sieves.push(byTime(timesOfApp(index, session.key, app)));
  if (distinct) sieves.push(firstOfEachScreen());
  if (ranges) sieves.push(byNumber(new Spans(ranges)));

  const rows = new Uint16Array(BLOCK_FRAMES);
  for (const block of readBlocks(index, session)) {
    rows.set(EVERY_ROW);
    const count = sieves.reduce((left, sieve) => sieve(block, rows, left), block.length);
    if (count > 0) yield { block, rows: rows.subarray(0, count) };
  }
}

export function selectFrameNumbers(index: Index, session: SessionRow, filter: FrameFilter): number[] {
  const numbers: number[] = [];
  for (const { block, rows } of selectFrames(index, session, filter)) {
    for (const row of rows) numbers.push(frameNumberAt(block, row));
  }
  return numbers;
}

// Each sieve has a loop of its own: a call for each row would cost more than its test.

function byFlag(flag: number, set: boolean): Sieve {
  const wanted = set ? flag : 0;
  return ({ flags }, rows, count) => {
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const row = rows[at] as number;
      if (((flags[row] as number) & flag) === wanted) rows[kept++] = row;
    }
    return kept;
  };
}

function byLeastChange(least: number): Sieve {
  return ({ change }, rows, count) => {
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const row = rows[at] as number;
      if ((change[row] as number) >= least) rows[kept++] = row;
    }
    return kept;
  };
}

function byTime(times: Spans): Sieve {
  return ({ time }, rows, count) => times.sift(time, 0, rows, count);
}

function byNumber(numbers: Spans): Sieve {
  return ({ offset, base }, rows, count) => numbers.sift(offset, base, rows, count);
}

function firstOfEachScreen(): Sieve {
  const seen = new Set([UNCOMPARED]);
  return ({ screen }, rows, count) => {
    let kept = 0;
    for (let at = 0, previous = UNCOMPARED; at < count; at++) {
      const row = rows[at] as number;
      if (screen[row] === previous) continue;
      previous = screen[row] as number;
      if (seen.has(previous)) continue;
      seen.add(previous);
      rows[kept++] = row;
    }
    return kept;
  };
}

function timesOfApp(index: Index, session: number, app: string): Spans {
  const stays = index.tuples<[number, number | null]>(
    `SELECT time, (SELECT min(time) FROM apps WHERE session = a.session AND time > a.time)
     FROM apps AS a WHERE session = ? AND app = ?`,
    session,
    app,
  );
  return new Spans(stays.map(([from, next]) => [from, (next ?? Infinity) - 1]));
}
