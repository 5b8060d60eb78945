import { readAppSwitches, readGaps, readIncidents } from '../database/context-rows.ts';
import { readBlocks, STARRED } from '../database/frame-blocks.ts';
import type { Index } from '../database/index-database.ts';
import { type SessionRow, toInstant } from '../database/session-rows.ts';
import type { Timeline } from './answers.ts';

export function readTimeline(index: Index, session: SessionRow, buckets: number): Timeline {
  const startedAt = session.startedAt ?? session.createdAt;
  const earliest = index.get<{ time: number | null }>(
    'SELECT min(time) AS time FROM frames WHERE session = ?',
    session.key,
  );
  const from = Math.min(startedAt, earliest?.time ?? startedAt);
  const to = Math.max(startedAt, session.lastTime);
  const bucketsPerMs = buckets / Math.max(1, to - from);

  const most = new Float64Array(buckets).fill(-1);
  const starred: Timeline['starred'] = [];
  for (const { length, base, offset, time, change, flags } of readBlocks(index, session)) {
    for (let at = 0; at < length; at++) {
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
    gaps: readGaps(index, session.key),
    apps: readAppSwitches(index, session.key),
    starred,
    incidents: readIncidents(index, session.key),
    logLineCount: session.logLineCount,
  };
}
