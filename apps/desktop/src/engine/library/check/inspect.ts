import { existsSync } from 'node:fs';
import type { LibraryCheck } from '@framecap/shared/api/library';
import { allSessionRows } from '../database/session-rows.ts';
import { listSessionFolders } from '../folder/prepare-folder.ts';
import { isIndexDamage } from '../folder/storage-errors.ts';
import type { Store } from '../store.ts';
import { inspectSession, type SessionFindings } from './inspect-session.ts';

export interface Inspection {
  report: LibraryCheck;
  /** Of the sessions with something wrong. */
  findings: SessionFindings[];
}

export const INDEX_DAMAGED = 'The index is damaged. A repair rebuilds it from the session folders.';

/** Compares the index, the journals and the images with each other. Changes nothing. */
export async function inspectStore(store: Store, isWriting: (sessionId: string) => boolean): Promise<Inspection> {
  const problems: string[] = [];
  const findings: SessionFindings[] = [];
  const counts = { sessions: 0, frames: 0 };
  try {
    if (!existsSync(store.layout.identity)) problems.push('library.json is missing.');
    if (!store.index.isSound()) problems.push(INDEX_DAMAGED);
    const known = allSessionRows(store.index).map(({ id }) => id);
    for (const sessionId of new Set([...known, ...listSessionFolders(store.layout)])) {
      const found = await inspectSession(store, sessionId, isWriting);
      if (!found) continue;
      counts.sessions += 1;
      counts.frames += found.frameCount;
      problems.push(...found.problems);
      if (found.problems.length > 0) findings.push(found);
    }
  } catch (error) {
    if (!isIndexDamage(error)) throw error;
    if (!problems.includes(INDEX_DAMAGED)) problems.push(INDEX_DAMAGED);
  }
  return { report: { problems: problems.map((message) => ({ message, repaired: false })), ...counts }, findings };
}
