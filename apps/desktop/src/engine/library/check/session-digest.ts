import { createHash } from 'node:crypto';
import type { Index } from '../database/index-database.ts';

// Everything that comes from the journal; not what is worked out later (screens) or lasts only one run (state).
const CONTENT = [
  `SELECT name, source, phone, options, screen, tags, note, startedAt, endedAt, idleTime, stopReason, clockOffset,
          frameCount, bytes, lastSeq, lastFrame FROM sessions WHERE key = ?`,
  `SELECT number, time, file, width, height, trigger, changePercent, black, starred, note
   FROM frames WHERE session = ? ORDER BY number`,
  'SELECT file, sha256, bytes FROM images WHERE session = ? ORDER BY file',
  'SELECT fromTime, toTime, reason, skippedTicks FROM gaps WHERE session = ? ORDER BY fromTime, rowid',
  'SELECT time, app, activity, appVersion FROM apps WHERE session = ? ORDER BY time',
  'SELECT time, level, tag, pid, message, incident FROM logs WHERE session = ? ORDER BY time, id',
];

/** Equal for two indexes that hold the same of a session. */
export function sessionDigest(index: Index, session: number): string {
  const digest = createHash('sha256');
  for (const sql of CONTENT) {
    for (const row of index.iterate(sql, session)) digest.update(JSON.stringify(row));
  }
  return digest.digest('hex');
}
