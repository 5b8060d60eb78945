import { FramecapError } from '@framecap/shared/errors';
import type { Session, SessionState, SourceKind } from '@framecap/shared/model/session';
import type { StopReason } from '@framecap/shared/wire/records';
import type { Index } from './index-database.ts';

/** Times are milliseconds since 1970. `phone`, `options`, `rejoin`, `screen` and `tags` hold JSON. */
export interface SessionRow {
  key: number;
  id: string;
  name: string;
  source: SourceKind;
  phone: string;
  options: string;
  rejoin: string;
  screen: string;
  tags: string;
  note: string;
  state: SessionState;
  createdAt: number;
  startedAt: number | null;
  endedAt: number | null;
  /** Of the latest record. */
  lastTime: number;
  pausedSince: number | null;
  /** The length of the pauses that have ended, and of the time for which the source was dead. */
  idleTime: number;
  stopReason: StopReason | null;
  /** It was ended here while its phone was away, and goes on should more records come. */
  abandoned: 0 | 1;
  clockOffset: number | null;
  frameCount: number;
  logLineCount: number;
  bytes: number;
  lastSeq: number;
  /** These two describe the latest frame, even if it was erased. */
  lastFrame: number;
  lastFile: string | null;
  /** How much of the journal the index reflects. */
  journalBytes: number;
  /** A writer is open, so a crash may leave images that no entry names. */
  writing: 0 | 1;
  /** Frames have left the index, but may still be on the disk. */
  erasing: 0 | 1;
  deletedAt: number | null;
}

export const toInstant = (time: number): string => new Date(time).toISOString();

export function findSessionRow(index: Index, sessionId: string): SessionRow | undefined {
  return index.get<SessionRow>('SELECT * FROM sessions WHERE id = ?', sessionId);
}

export function allSessionRows(index: Index): SessionRow[] {
  return index.all<SessionRow>('SELECT * FROM sessions ORDER BY coalesce(startedAt, createdAt) DESC, key DESC');
}

/** Also one that is deleted but restorable. */
export function sessionRow(index: Index, sessionId: string): SessionRow {
  const row = findSessionRow(index, sessionId);
  if (!row) throw noSuchSession(sessionId);
  return row;
}

export function liveSessionRow(index: Index, sessionId: string): SessionRow {
  const row = sessionRow(index, sessionId);
  if (row.deletedAt !== null) throw noSuchSession(sessionId);
  return row;
}

export function toSession(index: Index, row: SessionRow): Session {
  const startedAt = row.startedAt ?? row.createdAt;
  return {
    id: row.id,
    name: row.name,
    state: row.state,
    frameCount: row.frameCount,
    source: row.source,
    phone: JSON.parse(row.phone),
    screen: JSON.parse(row.screen),
    startedAt: toInstant(startedAt),
    endedAt: row.endedAt === null ? null : toInstant(row.endedAt),
    duration: Math.max(0, (row.pausedSince ?? row.lastTime) - startedAt - row.idleTime),
    bytes: row.bytes,
    stopReason: row.stopReason,
    clockOffset: row.clockOffset,
    coverFrame: coverFrame(index, row.key),
    tags: JSON.parse(row.tags),
    note: row.note,
    options: JSON.parse(row.options),
  };
}

/** The first frame that is not black, or else the first. */
function coverFrame(index: Index, session: number): number | null {
  const cover = index.get<{ number: number | null }>(
    `SELECT coalesce(
       (SELECT min(number) FROM frames INDEXED BY visibleFrames WHERE session = @session AND black = 0),
       (SELECT min(number) FROM frames WHERE session = @session)) AS number`,
    { session },
  );
  return cover?.number ?? null;
}

function noSuchSession(sessionId: string): FramecapError {
  return new FramecapError(
    'NOT_FOUND',
    `The library has no session ${JSON.stringify(sessionId)}. "framecap sessions" lists those that it has.`,
  );
}
