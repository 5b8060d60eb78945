import type { FrameFilter } from '@framecap/shared/model/frame';
import { readFrame, readFrames } from '../database/frame-rows.ts';
import type { Index } from '../database/index-database.ts';
import type { SessionRow } from '../database/session-rows.ts';
import type { Found, FramePage, Place } from './answers.ts';
import { selectFrames } from './select-frames.ts';

/** In percent: more than a ticking clock changes, and less than a ticked check box. */
const NOTICEABLE_CHANGE = 0.05;

export function pageOfFrames(
  index: Index,
  session: SessionRow,
  filter: FrameFilter,
  offset: number,
  limit: number,
): FramePage {
  const numbers: number[] = [];
  let total = 0;
  const uncompared = selectFrames(index, session, filter, (frameNumber) => {
    if (total >= offset && numbers.length < limit) numbers.push(frameNumber);
    total += 1;
  });
  return { total, frames: readFrames(index, session, numbers), uncompared };
}

export function locateFrame(index: Index, session: SessionRow, filter: FrameFilter, place: Place): Found {
  const distanceTo = measure(place);
  const best = { distance: Infinity, position: -1, frameNumber: -1 };
  let position = 0;
  selectFrames(index, session, filter, (frameNumber, time, change) => {
    const distance = distanceTo(frameNumber, time, change);
    const laterOfEquals = 'timestamp' in place && distance === best.distance && distance < Number.MAX_VALUE;
    if (distance < best.distance || laterOfEquals) {
      best.distance = distance;
      best.position = position;
      best.frameNumber = frameNumber;
    }
    position += 1;
  });
  return best.position < 0 ? null : { index: best.position, frame: readFrame(index, session, best.frameNumber) };
}

/** How far a frame is from a place: infinite if it will not do at all. */
function measure(place: Place): (frameNumber: number, time: number, change: number) => number {
  if ('frameNumber' in place) return (frameNumber) => Math.abs(frameNumber - place.frameNumber);
  if ('timestamp' in place) {
    const moment = Date.parse(place.timestamp);
    return (_frameNumber, time) => (time <= moment ? moment - time : Number.MAX_VALUE);
  }
  const [start, direction] = 'changeAfter' in place ? [place.changeAfter, 1] : [place.changeBefore, -1];
  return (frameNumber, _time, change) => {
    const distance = (frameNumber - start) * direction;
    return distance > 0 && change >= NOTICEABLE_CHANGE ? distance : Infinity;
  };
}
