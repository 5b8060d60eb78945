import { mkdir, rm } from 'node:fs/promises';
import { FramecapError } from '@framecap/shared/errors';
import { applyEntries } from '../database/apply-entries.ts';
import { findSessionRow, liveSessionRow } from '../database/session-rows.ts';
import { flushFolder, PRIVATE_FOLDER, writeDurably } from '../folder/durable-files.ts';
import { FORMAT_VERSION } from '../folder/identity.ts';
import { SESSION_ID } from '../folder/layout.ts';
import type { Entry } from '../journal/entries.ts';
import { encodeEntries } from '../journal/journal-lines.ts';
import type { NewSession, SessionWriter } from '../library.ts';
import type { Store } from '../store.ts';
import { GroupCommitWriter } from './session-writer.ts';

/** Hands out writers: at most one for each session. */
export class Writers {
  readonly #store: Store;
  readonly #open = new Map<string, SessionWriter>();

  constructor(store: Store) {
    this.#store = store;
  }

  isWriting(sessionId: string): boolean {
    return this.#open.has(sessionId);
  }

  async create({ id, name, source, phone, options, rejoin }: NewSession): Promise<SessionWriter> {
    const { index, layout, libraryId } = this.#store;
    if (!SESSION_ID.test(id)) throw new FramecapError('BAD_REQUEST', `${JSON.stringify(id)} is not a session id.`);
    if (findSessionRow(index, id)) throw new FramecapError('CONFLICT', `The library already has a session ${id}.`);

    const time = Date.now();
    const header: Entry = {
      type: 'session',
      version: FORMAT_VERSION,
      libraryId,
      time,
      name,
      source,
      phone,
      options,
      rejoin,
    };
    const encoded = encodeEntries([header]);
    await mkdir(layout.session(id), { mode: PRIVATE_FOLDER });
    try {
      await writeDurably(layout.journal(id), encoded);
      await Promise.all([flushFolder(layout.session(id)), flushFolder(layout.sessions)]);
      applyEntries(index, id, [header], encoded.length);
    } catch (error) {
      await rm(layout.session(id), { recursive: true, force: true });
      throw error;
    }
    return this.open(id);
  }

  async open(sessionId: string): Promise<SessionWriter> {
    const { index } = this.#store;
    const { key, name } = liveSessionRow(index, sessionId);
    if (this.isWriting(sessionId)) throw new FramecapError('CONFLICT', `The session "${name}" is being written to.`);

    index.run('UPDATE sessions SET writing = 1 WHERE key = ?', key);
    const writer = new GroupCommitWriter(this.#store, sessionId, () => this.#open.delete(sessionId));
    this.#open.set(sessionId, writer);
    try {
      await index.flush();
    } catch (error) {
      await writer.close();
      throw error;
    }
    return writer;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#open.values()].map((writer) => writer.close()));
  }
}
