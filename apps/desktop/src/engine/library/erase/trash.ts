import { existsSync } from 'node:fs';
import { FramecapError } from '@framecap/shared/errors';
import { findSessionRow, liveSessionRow, type SessionRow } from '../database/session-rows.ts';
import { isDiskFull } from '../folder/storage-errors.ts';
import type { Store } from '../store.ts';
import { purgeSession } from './purge-session.ts';

export const UNDO_MS = 60_000;

/** Deleted sessions wait here, restorable, until their time is up or the library closes. */
export class Trash {
  readonly #store: Store;
  readonly #isWriting: (sessionId: string) => boolean;
  readonly #timers = new Map<string, NodeJS.Timeout>();

  constructor(store: Store, isWriting: (sessionId: string) => boolean) {
    this.#store = store;
    this.#isWriting = isWriting;
    const waiting = store.index.tuples<[string, number]>('SELECT id, deletedAt FROM sessions WHERE deletedAt NOTNULL');
    for (const [id, deletedAt] of waiting) this.#schedule(id, deletedAt);
  }

  /** Deletes all, or none if one is unknown or still running. Gives the time until which that can be undone. */
  async delete(sessionIds: string[]): Promise<number> {
    const sessions = [...new Set(sessionIds)].map((id) => liveSessionRow(this.#store.index, id));
    for (const session of sessions) this.#requireEnded(session);
    const time = Date.now();
    const withoutUndo = sessions.filter(({ id }) => !this.#markDeleted(id, time));
    await Promise.all(withoutUndo.map(({ id }) => purgeSession(this.#store, id)));
    return withoutUndo.length > 0 ? time : time + UNDO_MS;
  }

  restore(sessionIds: string[]): void {
    if (sessionIds.some((id) => !this.#timers.has(id) && findSessionRow(this.#store.index, id)?.deletedAt !== null)) {
      throw new FramecapError('NOT_FOUND', 'It is too late to undo this: the session has been erased from the disk.');
    }
    for (const id of sessionIds) {
      if (!this.#timers.has(id)) continue;
      this.#store.journal(id).appendNow({ type: 'restored' });
      this.#unschedule(id);
      this.#store.announce(id);
    }
  }

  async empty(): Promise<void> {
    await Promise.all([...this.#timers.keys()].map((id) => this.#purge(id)));
  }

  #requireEnded({ id, name, state, endedAt }: SessionRow): void {
    if (endedAt !== null && !this.#isWriting(id)) return;
    const remedy = state === 'disconnected' ? 'is waiting for its phone. End it' : 'is still running. Stop it';
    throw new FramecapError('CONFLICT', `The session "${name}" ${remedy} before you delete it.`);
  }

  /** False if that cannot be written: its folder is gone, or the disk is full, when deleting must work all the more. */
  #markDeleted(id: string, time: number): boolean {
    if (!existsSync(this.#store.layout.session(id))) return false;
    try {
      this.#store.journal(id).appendNow({ type: 'deleted', time });
    } catch (error) {
      if (isDiskFull(error)) return false;
      throw error;
    }
    this.#schedule(id, time);
    this.#store.announce(id);
    return true;
  }

  #schedule(id: string, deletedAt: number): void {
    const wait = Math.min(UNDO_MS, Math.max(0, deletedAt + UNDO_MS - Date.now()));
    this.#timers.set(id, setTimeout(() => this.#purge(id), wait).unref());
  }

  #unschedule(id: string): void {
    clearTimeout(this.#timers.get(id));
    this.#timers.delete(id);
  }

  async #purge(id: string): Promise<void> {
    this.#unschedule(id);
    await purgeSession(this.#store, id).catch((error) =>
      this.#store.log.error(`Session ${id} could not be erased; the next start tries again`, error),
    );
  }
}
