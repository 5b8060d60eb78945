import type { FrameFilter } from '@framecap/shared/model/frame';
import { frameNumberAt, readBlocks } from '../database/frame-blocks.ts';
import { readFrame, readFrames } from '../database/frame-rows.ts';
import type { Index } from '../database/index-database.ts';
import type { SessionRow } from '../database/session-rows.ts';
import type { Found, FramePage, Place } from './answers.ts';
import { selectFrames } from './select-frames.ts';

/** In percent: more than a ticking clock changes, and less than a ticked check box. */
const NOTICEABLE_CHANGE = 0.05;
const LAST_RESORT = Number.MAX_VALUE;

export function pageOfFrames(
  index: Index,
  session: SessionRow,
  filter: FrameFilter,
  offset: number,
  limit: number,
): FramePage {
  const numbers: number[] = [];
  let total = 0;
  for (const { block, rows } of selectFrames(index, session, filter)) {
    const wanted = rows.subarray(Math.max(0, offset - total), Math.max(0, offset + limit - total));
    for (const row of wanted) numbers.push(frameNumberAt(block, row));
    total += rows.length;
  }
  const uncompared = filter.distinct ? readBlocks(index, session).reduce((sum, block) => sum + block.uncompared, 0) : 0;
  return { total, frames: readFrames(index, session, numbers), uncompared };
}

export function locateFrame(index: Index, session: SessionRow, filter: FrameFilter, place: Place): Found {
  const distanceTo = measure(place);
  const best = { distance: Infinity, position: -1, frameNumber: -1 };
  let position = 0;
  const latestOfEquals = 'timestamp' in place;
  for (const { block, rows } of selectFrames(index, session, filter)) {
    for (let at = 0; at < rows.length; at++, position++) {
      const row = rows[at] as number;
      const frameNumber = frameNumberAt(block, row);
      const distance = distanceTo(frameNumber, block.time[row] as number, block.change[row] as number);
      if (distance < best.distance || (latestOfEquals && distance === best.distance && distance < LAST_RESORT)) {
        best.distance = distance;
        best.position = position;
        best.frameNumber = frameNumber;
      }
    }
  }
  return best.position < 0 ? null : { index: best.position, frame: readFrame(index, session, best.frameNumber) };
}

/** How far a frame is from a place: infinite if it will not do at all. */
function measure(place: Place): (frameNumber: number, time: number, change: number) => number {
  if ('frameNumber' in place) return (frameNumber) => Math.abs(frameNumber - place.frameNumber);
  if ('timestamp' in place) {
    const moment = Date.parse(place.timestamp);
    return (_frameNumber, time) => (time <= moment ? moment - time : LAST_RESORT);
  }
  const [start, direction] = 'changeAfter' in place ? [place.changeAfter, 1] : [place.changeBefore, -1];
  return (frameNumber, _time, change) => {
    const distance = (frameNumber - start) * direction;
    return distance > 0 && change >= NOTICEABLE_CHANGE ? distance : Infinity;
  };
}
