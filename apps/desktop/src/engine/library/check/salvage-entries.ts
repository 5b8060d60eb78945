import { existsSync } from 'node:fs';
import { readAppSwitches, readLogLines } from '../database/context-rows.ts';
import type { Index } from '../database/index-database.ts';
import type { SessionRow } from '../database/session-rows.ts';
import { FORMAT_VERSION } from '../folder/identity.ts';
import { appEntry, logEntry } from '../ingest/context-entries.ts';
import { type Entry, type EntryOf, entrySchema } from '../journal/entries.ts';
import { readJournal } from '../journal/journal-lines.ts';

export async function entriesInJournal(path: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  if (!existsSync(path)) return entries;
  for await (const lines of readJournal(path)) entries.push(...lines.flatMap(({ entry }) => entry ?? []));
  return entries;
}

/** A journal that gives what the index holds of a session, for when the index has outlived the real one. */
export function entriesInIndex(index: Index, session: SessionRow, libraryId: string): Entry[] {
  const { key, name, source, startedAt, stopReason, clockOffset, lastFile, lastFrame, lastSeq, lastTime } = session;
  const [phone, options, rejoin, screen, tags] = [
    session.phone,
    session.options,
    session.rejoin,
    session.screen,
    session.tags,
  ].map((json) => JSON.parse(json));
  const head: Entry[] = [
    {
      type: 'session',
      version: FORMAT_VERSION,
      libraryId,
      time: session.createdAt,
      name,
      source,
      phone,
      options,
      rejoin,
    },
    { type: 'editSession', tags, note: session.note },
  ];
  if (startedAt !== null) head.push({ type: 'started', seq: 0, time: startedAt, screen });
  if (clockOffset !== null) head.push({ type: 'clockOffset', milliseconds: clockOffset });

  const frames = frameEntries(index, key);
  const tail: Entry[] = [];
  const last = { seq: lastSeq, time: startedAt ?? 0 };
  // These keep the session's place, so that a phone can go on with it.
  if (lastFile !== null) tail.push({ type: 'erasedFrame', ...last, frameNumber: lastFrame, file: lastFile });
  if (stopReason !== null && !session.abandoned)
    tail.push({ type: 'stopped', ...last, time: lastTime, reason: stopReason });
  else tail.push({ type: 'notice', ...last, time: lastTime, detail: { type: 'repair' } });
  if (session.abandoned) tail.push({ type: 'abandoned' });

  const context = [
    ...readAppSwitches(index, key).flatMap(appEntry),
    ...[...readLogLines(index, key)].flatMap(logEntry),
  ];
  return [...head, ...frames, ...gapEntries(index, key), ...context, ...tail];
}

function frameEntries(index: Index, session: number): Entry[] {
  type Row = Omit<EntryOf<'frame'>, 'type' | 'seq' | 'black'> & { black: number; starred: number; note: string };
  const rows = index.all<Row>(
    `SELECT time, number AS frameNumber, file, sha256, bytes, width, height, trigger, changePercent, black, starred, note
     FROM frames JOIN images USING (session, file) WHERE session = ? ORDER BY number`,
    session,
  );
  return rows.flatMap(({ starred, note, black, ...row }): Entry[] => {
    const frame: Entry = { type: 'frame', seq: 0, ...row, black: black === 1 };
    if (!starred && !note) return [frame];
    return [frame, { type: 'editFrame', frameNumber: row.frameNumber, starred: starred === 1, note }];
  });
}

/** The gap at the end of a session that was cut short comes back with its `stopped` entry. */
function gapEntries(index: Index, session: number): Entry[] {
  const rows = index.tuples<[number, number | null, string, number]>(
    'SELECT fromTime, toTime, reason, skippedTicks FROM gaps WHERE session = ? ORDER BY fromTime, rowid',
    session,
  );
  return rows.flatMap(([from, to, reason, skippedTicks]): Entry[] => {
    const pause = entrySchema.safeParse({ type: 'paused', seq: 0, time: from, reason }).data;
    if (pause) return to === null ? [pause] : [pause, { type: 'resumed', seq: 0, time: to }];
    const gap = entrySchema.safeParse({ type: 'gap', seq: 0, time: to, from, reason, skippedTicks }).data;
    return gap ? [gap] : [];
  });
}
