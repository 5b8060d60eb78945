import type { SessionRecord } from '@framecap/shared/wire/records';
import type { CaptureSink } from '../source.ts';

type Without<Union, Key extends PropertyKey> = Union extends unknown ? Omit<Union, Key> : never;
export type RecordFields = Without<SessionRecord, 'sessionId' | 'seq'>;
export interface Entry {
  record: RecordFields;
  body?: Uint8Array;
}

/** Numbers a session's records and hands them over in order, though frames are encoded side by side. */
export class RecordWriter {
  readonly #sessionId: string;
  readonly #sink: CaptureSink;
  #seq = 0;
  #handedOver: Promise<unknown> = Promise.resolve();
  #pending = 0;
  #lastTime = 0;

  constructor(sessionId: string, sink: CaptureSink) {
    this.#sessionId = sessionId;
    this.#sink = sink;
  }

  /** Records that are not yet durable. */
  get pending(): number {
    return this.#pending;
  }

  /** Resolves once the record is durable. It is stamped no earlier than the one before, and none follows a failure. */
  async write(entry: Entry | Promise<Entry>): Promise<void> {
    this.#pending++;
    const turn = this.#handedOver.then(async () => {
      const ready = await entry;
      this.#lastTime = Math.max(this.#lastTime, Math.floor(ready.record.time));
      const record = { ...ready.record, time: this.#lastTime, sessionId: this.#sessionId, seq: ++this.#seq };
      // Wrapped, so that the next record does not wait for this one's fsync.
      return { durable: this.#sink.record(record, ready.body) };
    });
    this.#handedOver = turn;
    try {
      await (await turn).durable;
    } finally {
      this.#pending--;
    }
  }
}
