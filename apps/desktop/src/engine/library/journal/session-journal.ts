import { fdatasyncSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { applyEntries } from '../database/apply-entries.ts';
import type { Index } from '../database/index-database.ts';
import { sessionRow } from '../database/session-rows.ts';
import { flushFile, withFile } from '../folder/durable-files.ts';
import { damaged } from '../folder/storage-errors.ts';
import type { Entry } from './entries.ts';
import { encodeEntries } from './journal-lines.ts';

interface Staged {
  entries: readonly Entry[];
  bytes: number;
  outcome?: { failure: unknown } | 'indexed';
}

/**
 * The only way in which a session changes: entries are appended to its journal, flushed, and then applied to the index.
 * So the index may lag behind the journal after a crash, but is never ahead of it. A failed append leaves neither changed.
 */
export class SessionJournal {
  readonly #index: Index;
  readonly #sessionId: string;
  readonly #path: string;
  /** Written, in this order, but not yet known to be durable. */
  #staged: Staged[] = [];
  #turns: Promise<unknown> = Promise.resolve();

  constructor(index: Index, sessionId: string, path: string) {
    this.#index = index;
    this.#sessionId = sessionId;
    this.#path = path;
  }

  /** Runs tasks that add or remove images one at a time, so that none shares a file that another is erasing. */
  takeTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#turns.then(task);
    this.#turns = result.catch(() => {});
    return result;
  }

  /** Waits for the disk off the event loop. Call it within a turn. */
  async append(entries: readonly Entry[]): Promise<void> {
    const staged = this.#stage(entries);
    try {
      await flushFile(this.#path);
      if (!staged.outcome) this.#indexStaged();
    } catch (failure) {
      if (!staged.outcome) this.#takeBack(failure);
    }
    if (typeof staged.outcome === 'object') throw staged.outcome.failure;
  }

  /** For a user's edits, which are rare and small. Its flush also settles an `append` that is under way. */
  appendNow(...entries: Entry[]): void {
    this.#stage(entries);
    try {
      withFile(this.#path, 'r+', fdatasyncSync);
      this.#indexStaged();
    } catch (failure) {
      this.#takeBack(failure);
      throw failure;
    }
  }

  #stage(entries: readonly Entry[]): Staged {
    const row = sessionRow(this.#index, this.#sessionId);
    const end = row.journalBytes + this.#stagedBytes();
    if (statSync(this.#path, { throwIfNoEntry: false })?.size !== end) {
      throw damaged(`The journal of the session "${row.name}" is missing or damaged.`);
    }
    const encoded = encodeEntries(entries);
    try {
      writeFileSync(this.#path, encoded, { flag: 'a' });
    } catch (failure) {
      truncateSync(this.#path, end);
      throw failure;
    }
    const staged = { entries, bytes: encoded.length };
    this.#staged.push(staged);
    return staged;
  }

  #indexStaged(): void {
    const entries = this.#staged.flatMap((staged) => staged.entries);
    applyEntries(this.#index, this.#sessionId, entries, this.#stagedBytes());
    for (const staged of this.#staged.splice(0)) staged.outcome = 'indexed';
  }

  #takeBack(failure: unknown): void {
    for (const staged of this.#staged.splice(0)) staged.outcome = { failure };
    truncateSync(this.#path, sessionRow(this.#index, this.#sessionId).journalBytes);
    // The images that these entries name are about to be removed, so a power cut must not bring them back.
    withFile(this.#path, 'r+', fdatasyncSync);
  }

  #stagedBytes(): number {
    return this.#staged.reduce((sum, staged) => sum + staged.bytes, 0);
  }
}
