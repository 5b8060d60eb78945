import { toFramecapError } from '@framecap/shared/errors';
import type { SessionRecord } from '@framecap/shared/wire/records';
import { Channel } from '../../../runtime/channel.ts';
import { until } from '../../../runtime/waiting.ts';
import type { CaptureSink } from '../../source.ts';
import type { AgentLink } from './agent-link.ts';
import { ProtocolError } from './messages.ts';

/** Enough in flight to share fsyncs; little enough that a backlog of any size fits in memory. */
const MAX_RECORDS = 128;
const MAX_BYTES = 16 * 1024 * 1024;

/** Stores one session's records as they come, and acknowledges each only once it is durable. */
export class Intake {
  readonly changes = new Channel<void>();
  durableSeq: number;
  /** Whether the `stopped` record is durable. */
  complete = false;
  readonly #sink: Pick<CaptureSink, 'record'>;
  #takenSeq: number;
  #records = 0;
  #bytes = 0;
  #ackDue = false;

  constructor(sink: Pick<CaptureSink, 'record'>, afterSeq: number) {
    this.#sink = sink;
    this.durableSeq = afterSeq;
    this.#takenSeq = afterSeq;
  }

  /** Gives a promise only when the link has to wait for room. */
  take(
    record: SessionRecord,
    body: Uint8Array,
    link: Pick<AgentLink, 'acknowledge' | 'close'>,
  ): Promise<void> | undefined {
    if (record.seq <= this.#takenSeq) return undefined;
    if (record.seq > this.#takenSeq + 1) throw new ProtocolError(`Record ${record.seq} follows ${this.#takenSeq}.`);
    this.#takenSeq = record.seq;
    void this.#store(record, body, link);
    const hasRoom = (): boolean => this.#records < MAX_RECORDS && this.#bytes < MAX_BYTES;
    return hasRoom() ? undefined : until(this.changes, hasRoom).then(() => {});
  }

  /** Waits for what is in flight, after which the next link goes on from `durableSeq`. */
  async settle(): Promise<void> {
    await until(this.changes, () => this.#records === 0);
    this.#takenSeq = this.durableSeq;
  }

  async #store(record: SessionRecord, body: Uint8Array, link: Pick<AgentLink, 'acknowledge' | 'close'>): Promise<void> {
    this.#records += 1;
    this.#bytes += body.length;
    try {
      await this.#sink.record(record, body.length > 0 ? body : undefined);
      // The library stores in order, so a durable record vouches for all before it.
      this.durableSeq = Math.max(this.durableSeq, record.seq);
      this.complete ||= record.type === 'stopped';
      this.#acknowledgeSoon(record.sessionId, link);
    } catch (error) {
      link.close(toFramecapError(error));
    }
    this.#records -= 1;
    this.#bytes -= body.length;
    this.changes.publish();
  }

  #acknowledgeSoon(sessionId: string, link: Pick<AgentLink, 'acknowledge'>): void {
    if (this.#ackDue) return;
    this.#ackDue = true;
    setImmediate(() => {
      this.#ackDue = false;
      link.acknowledge(sessionId, this.durableSeq);
    });
  }
}
