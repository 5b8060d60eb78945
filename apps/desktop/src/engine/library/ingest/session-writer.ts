import type { AppSwitch, LogLine } from '@framecap/shared/model/context';
import type { Frame } from '@framecap/shared/model/frame';
import type { SessionState } from '@framecap/shared/model/session';
import type { SessionRecord } from '@framecap/shared/wire/records';
import { readFrames } from '../database/frame-rows.ts';
import { sessionRow } from '../database/session-rows.ts';
import { purgeSession } from '../erase/purge-session.ts';
import { drawOnReserve } from '../folder/reserve.ts';
import type { Entry } from '../journal/entries.ts';
import type { SessionWriter } from '../library.ts';
import type { Store } from '../store.ts';
import { Batch } from './batch.ts';
import { commitBatch } from './commit-batch.ts';
import { appEntry, logEntry } from './context-entries.ts';

/** These bound the open files of one commit, and the time for which it holds the event loop. */
const RECORDS_PER_COMMIT = 64;
const CONTEXT_PER_COMMIT = 250;
const NO_FRAME = -1;

interface Waiting extends PromiseWithResolvers<Frame | null> {
  record: SessionRecord;
  body: Uint8Array | undefined;
  /** A state that was set after this record was handed in, and so takes effect after it. */
  stateAfter?: SessionState;
}

/** Commits in groups: whatever arrives while one commit waits for the disk goes into the next. */
export class GroupCommitWriter implements SessionWriter {
  readonly #store: Store;
  readonly #sessionId: string;
  readonly #onClosed: () => void;
  /** Records stay here until they are settled. */
  readonly #waiting: Waiting[] = [];
  #context: Entry[] = [];
  #lastSeq: number;
  #draining: Promise<void> | null = null;
  #closing: Promise<void> | null = null;
  /** Why a commit failed, until a record is stored again. */
  #failure: unknown = null;

  constructor(store: Store, sessionId: string, onClosed: () => void) {
    this.#store = store;
    this.#sessionId = sessionId;
    this.#onClosed = onClosed;
    this.#lastSeq = sessionRow(store.index, sessionId).lastSeq;
  }

  get lastSeq(): number {
    return this.#lastSeq;
  }

  get nextFrameNumber(): number {
    return sessionRow(this.#store.index, this.#sessionId).lastFrame + 1;
  }

  append(record: SessionRecord, body?: Uint8Array): Promise<Frame | null> {
    if (this.#closing) return Promise.reject(new Error(`The writer of session ${this.#sessionId} is closed`));
    const waiting = { record, body, ...Promise.withResolvers<Frame | null>() };
    this.#waiting.push(waiting);
    this.#draining ??= this.#drain();
    return waiting.promise;
  }

  setState(state: SessionState): void {
    const latest = this.#waiting.at(-1);
    if (latest) latest.stateAfter = state;
    else if (!this.#closing) this.#storeState(state);
  }

  setClockOffset(milliseconds: number): void {
    if (Number.isFinite(milliseconds)) this.#addContext([{ type: 'clockOffset', milliseconds }]);
  }

  addAppSwitch(change: AppSwitch): void {
    this.#addContext(appEntry(change));
  }

  addLogLines(lines: LogLine[]): void {
    this.#addContext(lines.flatMap(logEntry));
  }

  close(): Promise<void> {
    this.#closing ??= this.#finish();
    return this.#closing;
  }

  async interrupt(): Promise<void> {
    await this.close();
    drawOnReserve(this.#store.layout);
    try {
      this.#store.journal(this.#sessionId).appendNow({ type: 'abandoned' });
    } catch (error) {
      throw this.#store.explain(error);
    }
    this.#store.announce(this.#sessionId);
  }

  async discard(): Promise<void> {
    await this.close();
    await purgeSession(this.#store, this.#sessionId);
  }

  #addContext(entries: Entry[]): void {
    if (this.#closing || entries.length === 0) return;
    this.#context = this.#context.concat(entries);
    this.#draining ??= this.#drain();
  }

  async #drain(): Promise<void> {
    const journal = this.#store.journal(this.#sessionId);
    let stored: boolean;
    do stored = await journal.takeTurn(() => this.#commitNext());
    while (this.#waiting.length > 0 || (stored && this.#context.length > 0));
    this.#draining = null;
  }

  async #commitNext(): Promise<boolean> {
    const stateAt = this.#waiting.findIndex((waiting) => waiting.stateAfter);
    const group = this.#waiting.slice(0, Math.min(RECORDS_PER_COMMIT, stateAt < 0 ? Infinity : stateAt + 1));
    const context = this.#context.splice(0, CONTEXT_PER_COMMIT);
    try {
      const frames = await this.#commit(group, context);
      for (const waiting of this.#dequeue(group.length)) waiting.resolve(frames.get(waiting) ?? null);
      return true;
    } catch (error) {
      if (this.#failure === null) this.#store.log.error(`Session ${this.#sessionId} could not be stored`, error);
      this.#failure = this.#store.explain(error);
      // Log lines would pile up for as long as the disk is full; the rest is rare, and is tried again.
      this.#context = [...context, ...this.#context].filter((entry) => entry.type !== 'log');
      for (const waiting of this.#dequeue(Infinity)) waiting.reject(this.#failure);
      return false;
    }
  }

  async #commit(group: Waiting[], context: Entry[]): Promise<Map<Waiting, Frame | undefined>> {
    const { index } = this.#store;
    const session = sessionRow(index, this.#sessionId);
    const batch = new Batch(index, session);
    const added = group.filter((waiting) => this.#admit(batch, waiting));
    batch.entries.push(...context);
    await commitBatch(this.#store, this.#sessionId, batch);
    this.#lastSeq = batch.lastSeq;
    if (added.length > 0) this.#failure = null;

    const numbers = added.map(({ record }) => (record.type === 'frame' ? record.frameNumber : NO_FRAME));
    if (numbers.includes(NO_FRAME)) this.#store.announce(this.#sessionId);
    else this.#store.announceSoon(this.#sessionId);
    const frames = new Map(readFrames(index, session, numbers).map((frame) => [frame.frameNumber, frame]));
    return new Map(added.map((waiting, at) => [waiting, frames.get(numbers[at] ?? NO_FRAME)]));
  }

  #dequeue(count: number): Waiting[] {
    const settled = this.#waiting.splice(0, count);
    const state = settled.findLast((waiting) => waiting.stateAfter)?.stateAfter;
    if (state) this.#storeState(state);
    return settled;
  }

  #admit(batch: Batch, { record, body, reject }: Waiting): boolean {
    try {
      return batch.add(record, body);
    } catch (refusal) {
      // Records that were on their way when a commit failed now leave a hole, through no fault of their source.
      reject(record.seq > batch.lastSeq + 1 ? (this.#failure ?? refusal) : this.#store.explain(refusal));
      return false;
    }
  }

  #storeState(state: SessionState): void {
    this.#update('UPDATE sessions SET state = @state WHERE id = @id AND endedAt IS NULL', { state });
    this.#store.announce(this.#sessionId);
  }

  async #finish(): Promise<void> {
    await this.#draining;
    if (this.#context.length > 0) await this.#drain();
    this.#update('UPDATE sessions SET writing = 0 WHERE id = @id');
    this.#onClosed();
  }

  /** For columns that the next start sets right by itself, so that a full disk need not fail the caller. */
  #update(sql: string, values: object = {}): void {
    try {
      this.#store.index.run(sql, { id: this.#sessionId, ...values });
    } catch (error) {
      this.#store.log.warn(`The state of session ${this.#sessionId} could not be stored`, error);
    }
  }
}
