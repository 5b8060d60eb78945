import { readdir, readFile, rm, truncate } from 'node:fs/promises';
import { join } from 'node:path';
import { forgetSession } from '../database/forget-session.ts';
import { allSessionRows, findSessionRow, type SessionRow, sessionRow } from '../database/session-rows.ts';
import { finishErasing } from '../erase/erase-frames.ts';
import { purgeSession, removeFiles } from '../erase/purge-session.ts';
import { UNDO_MS } from '../erase/trash.ts';
import { frameNumberOfFile, IMAGE_FILE, JOURNAL_FILE } from '../folder/layout.ts';
import { listSessionFolders } from '../folder/prepare-folder.ts';
import { isIndexDamage, REPAIR_ADVICE } from '../folder/storage-errors.ts';
import type { Store } from '../store.ts';
import { replayJournal } from './replay-journal.ts';

/**
 * Finishes or undoes whatever a crash cut short. A session that was closed properly costs one `stat`. Damage, which no
 * crash causes, is left as it is for a repair; it never keeps the other sessions from opening.
 */
export async function recover(store: Store): Promise<void> {
  const known = new Map(allSessionRows(store.index).map((session) => [session.id, session]));
  for (const sessionId of new Set([...known.keys(), ...listSessionFolders(store.layout)])) {
    try {
      await recoverSession(store, sessionId, known.get(sessionId));
    } catch (error) {
      if (isIndexDamage(error)) throw error;
      store.log.error(`Session ${sessionId} could not be recovered; the next start tries again`, error);
    }
  }
}

async function recoverSession(store: Store, sessionId: string, known: SessionRow | undefined): Promise<void> {
  const { index, layout } = store;
  if (known && isPastUndo(known)) return purgeSession(store, sessionId);
  if (!known && (await isStillborn(layout.session(sessionId))))
    return rm(layout.session(sessionId), { recursive: true });
  // The journal may or may not have been rewritten, so the index cannot tell its place in it.
  if (known?.erasing) await forgetSession(index, known);

  const replay = await replayJournal(index, layout, sessionId);
  if (replay === 'damaged' || replay === 'newer' || (replay === 'torn' && !known)) {
    store.log.warn(`The journal of session ${sessionId} is ${replay}. ${REPAIR_ADVICE}`);
    const unended = findSessionRow(index, sessionId)?.endedAt === null;
    if (unended) index.run("UPDATE sessions SET state = 'interrupted' WHERE id = ?", sessionId);
    return;
  }

  const session = sessionRow(index, sessionId);
  if (replay === 'torn') await truncate(layout.journal(sessionId), session.journalBytes);
  if (isPastUndo(session)) return purgeSession(store, sessionId);
  if (known?.writing) await removeUncommittedImages(store, session);
  if (session.erasing) await finishErasing(store, sessionId);
  if (session.endedAt === null) await settleUnended(store, session);
}

function isPastUndo({ deletedAt }: SessionRow): boolean {
  return deletedAt !== null && Date.now() >= deletedAt + UNDO_MS;
}

/** A folder whose making was cut short before the journal's first line was whole. */
async function isStillborn(folder: string): Promise<boolean> {
  const names = await readdir(folder);
  if (names.length === 0) return true;
  if (names.length > 1 || names[0] !== JOURNAL_FILE) return false;
  return !(await readFile(join(folder, JOURNAL_FILE))).includes('\n');
}

/** Images past the journal's last frame were never acknowledged, and may be torn. */
async function removeUncommittedImages({ index, layout }: Store, { id, key, lastFrame }: SessionRow): Promise<void> {
  const names = await readdir(layout.session(id));
  const uncommitted = names.filter((name) => IMAGE_FILE.test(name) && frameNumberOfFile(name) > lastFrame);
  await removeFiles(uncommitted.map((name) => layout.image(id, name)));
  index.run('UPDATE sessions SET writing = 0 WHERE key = ?', key);
}

async function settleUnended(
  store: Store,
  { id, source, state, startedAt, lastSeq, lastTime }: SessionRow,
): Promise<void> {
  if (source === 'agent') {
    // The agent captures on without the desktop, and may even have started after the crash.
    const waiting = startedAt === null ? 'starting' : 'disconnected';
    if (state !== waiting) store.index.run('UPDATE sessions SET state = ? WHERE id = ?', waiting, id);
  } else if (startedAt === null) {
    await purgeSession(store, id);
  } else {
    // Each still is whole by itself, so there is nothing to interrupt.
    const reason = source === 'stills' ? 'user' : 'interrupted';
    store.journal(id).appendNow({ type: 'stopped', seq: lastSeq + 1, time: lastTime, reason });
  }
}
