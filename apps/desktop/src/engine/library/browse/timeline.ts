import type { FrameFilter } from '@framecap/shared/model/frame';
import { readAppSwitches, readGaps, readIncidents } from '../database/context-rows.ts';
import { readBlocks, STARRED } from '../database/frame-blocks.ts';
import type { Index } from '../database/index-database.ts';
import { type SessionRow, toInstant } from '../database/session-rows.ts';
import type { Timeline } from './answers.ts';

export type TimelinePart = Pick<FrameFilter, 'from' | 'to'>;

/** A part is cut to the session. It keeps every app switch, as the app at its start came to the front earlier. */
export function readTimeline(index: Index, session: SessionRow, buckets: number, part: TimelinePart): Timeline {
  const startedAt = session.startedAt ?? session.createdAt;
  const earliest = index.get<{ time: number | null }>(
    'SELECT min(time) AS time FROM frames WHERE session = ?',
    session.key,
  );
  const [first, last] = [Math.min(startedAt, earliest?.time ?? startedAt), Math.max(startedAt, session.lastTime)];
  const from = part.from ? Math.min(last, Math.max(first, Date.parse(part.from))) : first;
  const to = part.to ? Math.min(last, Math.max(from, Date.parse(part.to))) : last;
  // A crash may be logged just after the last frame, so an end that was not cut stays open.
  const [after, before] = [from > first ? from : -Infinity, to < last ? to : Infinity];
  const overlaps = (start: string, end: string | null): boolean =>
    Date.parse(start) <= before && (end === null || Date.parse(end) >= after);
  const bucketsPerMs = buckets / Math.max(1, to - from);

  const most = new Float64Array(buckets).fill(-1);
  const starred: Timeline['starred'] = [];
  for (const { length, base, offset, time, change, flags } of readBlocks(index, session)) {
    for (let at = 0; at < length; at++) {
      if ((time[at] as number) < after || (time[at] as number) > before) continue;
      const bucket = Math.min(buckets - 1, Math.floor(((time[at] as number) - from) * bucketsPerMs));
      if ((change[at] as number) > (most[bucket] as number)) most[bucket] = change[at] as number;
      if (!((flags[at] as number) & STARRED)) continue;
      starred.push({ frameNumber: base + (offset[at] as number), timestamp: toInstant(time[at] as number) });
    }
  }
  return {
    from: toInstant(from),
    to: toInstant(to),
    change: Array.from(most, (change) => (change < 0 ? null : change)),
    gaps: readGaps(index, session.key).filter((gap) => overlaps(gap.from, gap.to)),
    apps: readAppSwitches(index, session.key),
    starred,
    incidents: readIncidents(index, session.key).filter(({ timestamp }) => overlaps(timestamp, timestamp)),
    logLineCount: session.logLineCount,
  };
}
