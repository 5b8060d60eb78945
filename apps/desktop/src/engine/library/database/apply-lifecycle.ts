import type { Gap } from '@framecap/shared/model/session';
import type { EntryOf } from '../journal/entries.ts';
import type { Index } from './index-database.ts';
import type { SessionRow } from './session-rows.ts';

export function addGap(
  index: Index,
  session: SessionRow,
  from: number,
  to: number | null,
  reason: Gap['reason'],
  skippedTicks = 0,
): void {
  index.run('INSERT INTO gaps VALUES (?, ?, ?, ?, ?)', session.key, from, to, reason, skippedTicks);
}

export function pause(index: Index, session: SessionRow, { time, reason }: EntryOf<'paused'>): void {
  endPause(index, session, time);
  addGap(index, session, time, null, reason);
  session.pausedSince = time;
  if (session.state !== 'stopping') session.state = 'paused';
}

export function resume(index: Index, session: SessionRow, time: number): void {
  endPause(index, session, time);
  if (session.state !== 'stopping') session.state = 'capturing';
}

export function stop(index: Index, session: SessionRow, { time, reason }: EntryOf<'stopped'>): void {
  const end = Math.max(time, session.lastTime);
  const cutShort = reason === 'agent-killed' || reason === 'interrupted';
  // A source that was cut short is known to have lived only until its last record.
  const lastAlive = cutShort && session.startedAt !== null ? session.lastTime : end;
  endPause(index, session, lastAlive);
  if (cutShort) addGap(index, session, lastAlive, end, reason);
  session.idleTime += end - lastAlive;
  session.state = cutShort ? 'interrupted' : 'completed';
  session.stopReason = reason;
  session.endedAt = end;
}

/** Leaves a pause open, as the phone may yet tell when it ended. */
export function abandon(index: Index, session: SessionRow): void {
  if (session.endedAt !== null) return;
  session.endedAt = Math.max(session.lastTime, session.startedAt ?? session.createdAt);
  session.state = 'interrupted';
  session.stopReason = 'interrupted';
  session.abandoned = 1;
  addGap(index, session, session.endedAt, session.endedAt, 'interrupted');
}

export function takeUp(index: Index, session: SessionRow): void {
  index.run("DELETE FROM gaps WHERE session = ? AND reason = 'interrupted'", session.key);
  session.endedAt = null;
  session.state = session.pausedSince === null ? 'capturing' : 'paused';
  session.stopReason = null;
  session.abandoned = 0;
}

function endPause(index: Index, session: SessionRow, time: number): void {
  if (session.pausedSince === null) return;
  const end = Math.max(time, session.pausedSince);
  index.run(
    'UPDATE gaps SET toTime = ? WHERE session = ? AND fromTime = ? AND toTime IS NULL',
    end,
    session.key,
    session.pausedSince,
  );
  session.idleTime += end - session.pausedSince;
  session.pausedSince = null;
}
