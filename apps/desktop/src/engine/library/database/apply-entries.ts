import type { Entry, EntryOf } from '../journal/entries.ts';
import { addFrame, editFrame, eraseFrameRows, passFrame } from './apply-frames.ts';
import { abandon, addGap, pause, resume, stop, takeUp } from './apply-lifecycle.ts';
import { storeBlocks } from './frame-blocks.ts';
import type { Index } from './index-database.ts';
import { addAppText, setSessionText } from './search-texts.ts';
import { type SessionRow, sessionRow } from './session-rows.ts';

const CHANGING_COLUMNS =
  `name screen tags note state startedAt endedAt lastTime pausedSince idleTime stopReason clockOffset
  abandoned frameCount logLineCount bytes lastSeq lastFrame lastFile journalBytes erasing deletedAt`.split(/\s+/);
const SAVE_SESSION = `UPDATE sessions SET ${CHANGING_COLUMNS.map((name) => `${name} = @${name}`).join()} WHERE key = @key`;

/**
 * Brings the index up to date with the next `bytes` of a session's journal, in one transaction. Capture, recovery and
 * repair all come through here, which is why a rebuilt index equals the one that it replaces.
 */
export function applyEntries(index: Index, sessionId: string, entries: readonly Entry[], bytes: number): void {
  index.transaction(() => {
    if (entries[0]?.type === 'session') addSession(index, sessionId, entries[0]);
    const session = sessionRow(index, sessionId);
    const changedBlocks = new Set<number>();
    for (const entry of entries) {
      if (session.abandoned && 'seq' in entry) takeUp(index, session);
      apply(index, session, entry, changedBlocks);
      if (!('seq' in entry)) continue;
      session.lastSeq = Math.max(session.lastSeq, entry.seq);
      session.lastTime = Math.max(session.lastTime, entry.time);
    }
    session.journalBytes += bytes;
    storeBlocks(index, session, changedBlocks);
    index.run(SAVE_SESSION, session);
  });
}

function addSession(index: Index, sessionId: string, header: EntryOf<'session'>): void {
  index.run(
    'INSERT INTO sessions (id, name, source, phone, options, rejoin, createdAt) VALUES (?, ?, ?, ?, ?, ?, ?)',
    sessionId,
    header.name,
    header.source,
    JSON.stringify(header.phone),
    JSON.stringify(header.options),
    JSON.stringify(header.rejoin ?? null),
    header.time,
  );
}

function apply(index: Index, session: SessionRow, entry: Entry, changedBlocks: Set<number>): void {
  switch (entry.type) {
    case 'session':
      setSessionText(index, session);
      break;
    case 'started':
      session.startedAt = entry.time;
      session.screen = JSON.stringify(entry.screen);
      if (session.state !== 'stopping') session.state = 'capturing';
      break;
    case 'frame':
      addFrame(index, session, entry);
      passFrame(session, entry, changedBlocks);
      break;
    case 'erasedFrame':
      passFrame(session, entry, changedBlocks);
      break;
    case 'paused':
      pause(index, session, entry);
      break;
    case 'resumed':
      resume(index, session, entry.time);
      break;
    case 'gap':
      addGap(index, session, entry.from, entry.time, entry.reason, entry.skippedTicks);
      break;
    case 'stopped':
      stop(index, session, entry);
      break;
    case 'abandoned':
      abandon(index, session);
      break;
    case 'clockOffset':
      session.clockOffset = entry.milliseconds;
      break;
    case 'app':
      addApp(index, session.key, entry);
      break;
    case 'log':
      addLogLine(index, session, entry);
      break;
    case 'editSession':
      session.name = entry.name ?? session.name;
      session.note = entry.note ?? session.note;
      if (entry.tags) session.tags = JSON.stringify(entry.tags);
      setSessionText(index, session);
      break;
    case 'editFrame':
      editFrame(index, session, entry, changedBlocks);
      break;
    case 'erase':
      eraseFrameRows(index, session, entry, changedBlocks);
      break;
    case 'deleted':
      session.deletedAt = entry.time;
      break;
    case 'restored':
      session.deletedAt = null;
      break;
    default:
      entry.type satisfies 'notice';
  }
}

function addApp(index: Index, session: number, entry: EntryOf<'app'>): void {
  const { time, app, activity, appVersion } = entry;
  index.run('INSERT OR REPLACE INTO apps VALUES (?, ?, ?, ?, ?)', session, time, app, activity, appVersion);
  addAppText(index, session, entry);
}

function addLogLine(index: Index, session: SessionRow, line: EntryOf<'log'>): void {
  const { lastInsertRowid } = index.run(
    `INSERT INTO logs (session, time, level, tag, pid, message, incident)
     VALUES (?, @time, @level, @tag, @pid, @message, @incident)`,
    session.key,
    line,
  );
  index.run('INSERT INTO logsSearch (rowid, text) VALUES (?, ?)', lastInsertRowid, `${line.tag}: ${line.message}`);
  session.logLineCount += 1;
}
