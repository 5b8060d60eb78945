import { FramecapError } from '@framecap/shared/errors';
import type { SessionRecord } from '@framecap/shared/wire/records';
import { rest, unlessAborted } from '../runtime/waiting.ts';
import type { AgentObserver } from '../sources/agent/observer.ts';
import type { CaptureSink, FrameSource, RunningSource } from '../sources/source.ts';

const RETRY_EVERY = 500;

type Observer = Pick<AgentObserver, 'attached' | 'detached'>;

interface Held extends PromiseWithResolvers<void> {
  record: SessionRecord;
  body: Uint8Array | undefined;
}

/**
 * Gives a source on this computer what the agent has from its spool: when the library refuses a write, the capture pauses,
 * and its last records wait until they fit. They wait in memory, and are given up when `leave` ends.
 */
export function waitingForRoom(source: FrameSource, observer: Observer, leave: AbortSignal): FrameSource {
  return {
    async start(plan, sink, signal) {
      const queue = new HeldRecords(sink, observer, leave);
      const patientSink: CaptureSink = {
        record: (record, body) => queue.store(record, body),
        preview: (time, jpeg) => sink.preview(time, jpeg),
        poll: (poll) => sink.poll(poll),
        hindrance: (reason) => sink.hindrance(reason),
      };
      const running = await source.start(plan, patientSink, signal);
      queue.source = running;
      const unlessRefused = async <Result>(ask: () => Promise<Result>): Promise<Result> => {
        queue.refused.throwIfAborted();
        return unlessAborted(ask(), queue.refused);
      };
      return {
        ended: running.ended,
        pause: (reason) => running.pause(reason),
        resume: () => unlessRefused(() => running.resume()),
        still: () => unlessRefused(() => running.still()),
        stop: () => running.stop(),
        setWatched: (watched) => running.setWatched(watched),
      };
    },
  };
}

class HeldRecords {
  /** Until it runs, a refusal simply fails the start. */
  source: RunningSource | undefined;
  readonly #sink: CaptureSink;
  readonly #observer: Observer;
  readonly #leave: AbortSignal;
  /** In order of `seq`. A paused source adds only what it had already begun. */
  readonly #held: Held[] = [];
  #refused = new AbortController();

  constructor(sink: CaptureSink, observer: Observer, leave: AbortSignal) {
    this.#sink = sink;
    this.#observer = observer;
    this.#leave = leave;
  }

  /** Aborted, with the library's error, for as long as records wait. */
  get refused(): AbortSignal {
    return this.#refused.signal;
  }

  async store(record: SessionRecord, body: Uint8Array | undefined): Promise<void> {
    try {
      this.refused.throwIfAborted();
      await this.#sink.record(record, body);
    } catch (error) {
      if (!this.source || !isRefusal(error) || this.#leave.aborted) throw error;
      const held = { record, body, ...Promise.withResolvers<void>() };
      this.#held.push(held);
      this.#held.sort((one, other) => one.record.seq - other.record.seq);
      if (!this.refused.aborted) void this.#outwait(error, this.source);
      await held.promise;
    }
  }

  async #outwait(refusal: FramecapError, source: RunningSource): Promise<void> {
    this.#refused.abort(refusal);
    this.#observer.detached(refusal);
    try {
      await source.pause('library-full');
      while (this.#held.length > 0) {
        await rest(RETRY_EVERY, this.#leave);
        this.#leave.throwIfAborted();
        await this.#storeHeld().catch((error: unknown) => isRefusal(error) || Promise.reject(error));
      }
    } catch (error) {
      for (const { reject } of this.#held.splice(0)) reject(error);
    }
    this.#refused = new AbortController();
    if (!this.#leave.aborted) this.#observer.attached(false);
  }

  async #storeHeld(): Promise<void> {
    for (let [next] = this.#held; next; [next] = this.#held) {
      await this.#sink.record(next.record, next.body);
      this.#held.shift();
      next.resolve();
    }
  }
}

const isRefusal = (error: unknown): error is FramecapError =>
  error instanceof FramecapError && error.code === 'STORAGE_ERROR';
