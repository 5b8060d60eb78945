import type { FrameFilter } from '@framecap/shared/model/frame';
import { type FrameBlock, NOTED, readBlocks, STARRED, UNCOMPARED } from '../database/frame-blocks.ts';
import type { Index } from '../database/index-database.ts';
import type { SessionRow } from '../database/session-rows.ts';
import { Spans } from './spans.ts';

export type FrameVisitor = (frameNumber: number, time: number, changePercent: number) => void;

/**
 * Visits the frames that pass a filter, in order, and gives the number of those that `distinct` could not judge yet.
 * `distinct` picks among the frames that pass the other parts, and `ranges` among those that it picked: so a selection
 * made in a filtered gallery never takes in a frame that was not shown.
 */
export function selectFrames(index: Index, session: SessionRow, filter: FrameFilter, visit: FrameVisitor): number {
  const passes = compileTest(index, session.key, filter);
  const ranges = filter.ranges && new Spans(filter.ranges);
  const seenScreens = filter.distinct ? new Set<number>() : null;
  let uncompared = 0;
  for (const block of readBlocks(index, session)) {
    for (let at = 0; at < block.length; at++) {
      if (!passes(block, at)) continue;
      if (seenScreens) {
        const screen = block.screen[at] as number;
        if (screen === UNCOMPARED) uncompared += 1;
        if (screen === UNCOMPARED || seenScreens.has(screen)) continue;
        seenScreens.add(screen);
      }
      const frameNumber = block.base + (block.offset[at] as number);
      if (!ranges || ranges.has(frameNumber)) visit(frameNumber, block.time[at] as number, block.change[at] as number);
    }
  }
  return uncompared;
}

export function selectFrameNumbers(index: Index, session: SessionRow, filter: FrameFilter): number[] {
  const numbers: number[] = [];
  selectFrames(index, session, filter, (frameNumber) => numbers.push(frameNumber));
  return numbers;
}

function compileTest(index: Index, session: number, filter: FrameFilter): (block: FrameBlock, at: number) => boolean {
  const askedFlags = (filter.starred === undefined ? 0 : STARRED) | (filter.noted === undefined ? 0 : NOTED);
  const wantedFlags = (filter.starred ? STARRED : 0) | (filter.noted ? NOTED : 0);
  const from = filter.from === undefined ? -Infinity : Date.parse(filter.from);
  const to = filter.to === undefined ? Infinity : Date.parse(filter.to);
  const minChange = filter.minChange ?? 0;
  const appTimes = filter.app === undefined ? null : timesOfApp(index, session, filter.app);
  return (block, at) => {
    const time = block.time[at] as number;
    return (
      ((block.flags[at] as number) & askedFlags) === wantedFlags &&
      time >= from &&
      time <= to &&
      (block.change[at] as number) >= minChange &&
      (appTimes === null || appTimes.has(time))
    );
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
