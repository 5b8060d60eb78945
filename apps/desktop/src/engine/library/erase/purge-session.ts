import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { forgetSession } from '../database/forget-session.ts';
import { findSessionRow } from '../database/session-rows.ts';
import { JOURNAL_FILE } from '../folder/layout.ts';
import { drawOnReserve, refillReserve } from '../folder/reserve.ts';
import { codeOf, isDiskFull } from '../folder/storage-errors.ts';
import type { Store } from '../store.ts';

/** As `deletedAt`: too long ago to be undone, so a purge that a crash cut short is finished at the next start. */
export const BEYOND_UNDO = 0;

/** Removes a session from the disk and the index, for good. */
export function purgeSession(store: Store, sessionId: string): Promise<void> {
  const { index, layout } = store;
  return store.journal(sessionId).takeTurn(async () => {
    const session = findSessionRow(index, sessionId);
    if (!session) return;
    const mark = (): void =>
      void index.run('UPDATE sessions SET deletedAt = ? WHERE key = ?', BEYOND_UNDO, session.key);
    try {
      mark();
    } catch (error) {
      // Removing the files is what makes room on a full disk.
      store.log.warn(`Session ${sessionId} could not be marked as deleted`, error);
    }
    await rm(layout.sessionThumbnails(sessionId), { recursive: true, force: true });
    await removeSessionFolder(layout.session(sessionId));
    drawOnReserve(layout);
    mark();
    try {
      await forgetSession(index, session);
      index.emptyLog();
    } catch (error) {
      // Deleting rows fills the index's log, which can take more room than a small session has freed.
      if (!isDiskFull(error)) throw error;
      store.log.warn(`Session ${sessionId} leaves the index at the next start with room`, error);
    }
    refillReserve(layout);
    store.announce(sessionId);
  });
}

/** A few at a time, so that a capture's writes never queue behind thousands of removals. */
export async function removeFiles(paths: Iterable<string>): Promise<void> {
  await pLimit(2).map(paths, (path) => rm(path, { recursive: true, force: true }));
}

/** The journal goes last: while images are left, it says that they were deleted. */
async function removeSessionFolder(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error) => (codeOf(error) === 'ENOENT' ? [] : Promise.reject(error)));
  await removeFiles(names.filter((name) => name !== JOURNAL_FILE).map((name) => join(folder, name)));
  await rm(folder, { recursive: true, force: true });
}
