import { FramecapError, toFramecapError } from '@framecap/shared/errors';
import { sessionStateSchema } from '@framecap/shared/model/session';
import type { SessionWriter } from '../library/library.ts';
import { unlessAborted, until } from '../runtime/waiting.ts';
import type { CaptureSink, RunningSource } from '../sources/source.ts';
import { accompany } from './companions.ts';
import { requireRoom } from './disk-guard.ts';
import { LiveStatus } from './live-status.ts';
import { lastingAbsence, stall } from './obstacles.ts';
import type { CaptureParts } from './parts.ts';
import { Recorder } from './recorder.ts';
import type { Subject } from './subject.ts';

/** How long a request waits for the record that shows its effect. */
const EFFECT_TIMEOUT = 30_000;

export interface Launch {
  openWriter(): Promise<SessionWriter>;
  startSource(sink: CaptureSink, writer: SessionWriter): Promise<RunningSource>;
  /** Runs once the files are closed, before the capture counts as over. Not `final` if it is to be rejoined. */
  afterwards(final: boolean): Promise<void>;
}

/** One capture, from its start or rejoining until its session is closed. */
export class LiveCapture {
  readonly subject: Subject;
  readonly status: LiveStatus;
  /** Settles once the source runs; after a failure, only when nothing is left of the session. */
  readonly running: Promise<void>;
  /** Never rejects. */
  readonly over: Promise<void>;
  readonly #parts: CaptureParts;
  readonly #life = new AbortController();
  #writer: SessionWriter | undefined;
  #source: RunningSource | undefined;
  #rejoinLater = false;

  constructor(parts: CaptureParts, subject: Subject, launch: (capture: LiveCapture) => Launch) {
    this.#parts = parts;
    this.subject = subject;
    this.status = new LiveStatus(subject, parts.library, parts.surroundings);
    const started = Promise.withResolvers<void>();
    this.running = started.promise;
    // A failure is published as an event too, so nobody has to wait for it.
    this.running.catch(() => {});
    this.over = this.#live(launch(this), started.resolve).then((failure) => started.reject(failure));
  }

  /** Ends when the capture is called off, let go or over. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  async pause(): Promise<void> {
    await this.#controls().pause('paused');
    await this.#effect(() => this.status.progress.pauseReason !== null);
  }

  async resume(): Promise<void> {
    await requireRoom(this.#parts.library);
    await this.#controls().resume();
    await this.#effect(() => this.status.progress.pauseReason === null);
  }

  /** Gives the frame's number once it is stored. */
  async still(): Promise<number> {
    const frameNumber = await this.#controls().still();
    await this.#effect(() => this.status.progress.lastFrameNumber >= frameNumber);
    return frameNumber;
  }

  /** Null once every frame is stored. Otherwise it gives what is in the way, and stops when that has passed. */
  async stop(): Promise<FramecapError | null> {
    if (this.#source) {
      this.status.update({ stopping: true });
      this.storeState();
      void this.#source.stop().catch((error: unknown) => this.report(toFramecapError(error)));
    } else this.callOff();
    const obstacle = await Promise.race([lastingAbsence(this.status, this.signal), stall(this.status, this.signal)]);
    if (!obstacle) await this.over;
    return obstacle;
  }

  callOff(why: FramecapError = new FramecapError('CANCELLED', 'The capture was called off.')): void {
    this.#life.abort(why);
  }

  /** Stops waiting for a phone, or for room. Unless it is to be rejoined, it ends with the frames that arrived. */
  letGo({ rejoinLater }: { rejoinLater: boolean }): Promise<void> {
    this.#rejoinLater = rejoinLater;
    this.callOff();
    return this.over;
  }

  /** Tells the library of the states that no record gives. */
  storeState(): void {
    const { state, begun } = this.status;
    const stored = sessionStateSchema.safeParse(state).data;
    if (begun && stored && !this.signal.aborted) this.#writer?.setState(stored);
  }

  report(error: FramecapError): void {
    const { events, log } = this.#parts.surroundings;
    const { code, message, details } = error;
    log.warn(`Capture ${this.subject.sessionId}: ${message}`, error.cause);
    events.publish({ type: 'onCaptureError', sessionId: this.subject.sessionId, code, message, details });
  }

  async #live(launch: Launch, onRunning: () => void): Promise<FramecapError | null> {
    const { subject, status } = this;
    let failure: FramecapError | null = null;
    try {
      const writer = await launch.openWriter();
      this.#writer = writer;
      status.update();
      const recorder = new Recorder(this.#parts, subject, status, writer);
      const source = await launch.startSource(recorder, writer);
      if (this.signal.aborted && !subject.rejoined) {
        // It was called off too late to prevent the start.
        await source.stop();
        await source.ended;
        throw this.signal.reason;
      }
      this.#source = source;
      const since = subject.rejoined ? Date.now() : (status.progress.startedAt ?? Date.now());
      const accompanied = accompany(this.#parts, { subject, status, writer, recorder, source }, since, this.signal);
      await Promise.all([accompanied.then(onRunning), unlessAborted(source.ended, this.signal)]);
    } catch (error) {
      failure = toFramecapError(this.signal.aborted ? this.signal.reason : error);
      const neverBegan = subject.rejoined && !status.begun;
      if (failure.code !== 'CANCELLED' && !neverBegan) this.report(failure);
    }
    this.#life.abort();
    await this.#closeSession(failure).catch((error: unknown) => this.report(toFramecapError(error)));
    await launch.afterwards(!this.#rejoinLater);
    this.#parts.previews.forget(subject.sessionId);
    status.close();
    return failure;
  }

  async #closeSession(failure: FramecapError | null): Promise<void> {
    const writer = this.#writer;
    if (failure && this.#rejoinLater && this.status.begun) writer?.setState('disconnected');
    if (!failure || this.#rejoinLater) return writer?.close();
    if (!this.status.begun || !(this.#source || this.subject.rejoined)) return writer?.discard();
    await writer?.interrupt();
    const { sessionId, frameCount: totalFrames, elapsed: duration } = this.status.snapshot();
    this.#parts.surroundings.events.publish({
      type: 'onCaptureStop',
      sessionId,
      totalFrames,
      duration,
      reason: 'interrupted',
    });
  }

  #controls(): RunningSource {
    if (this.#source && !this.status.conditions.stopping) return this.#source;
    throw new FramecapError('CONFLICT', this.#source ? 'The capture is stopping.' : 'The capture has not started yet.');
  }

  async #effect(shown: () => boolean): Promise<void> {
    if (await until(this.status.changes, shown, { signal: this.signal, timeout: EFFECT_TIMEOUT })) return;
    if (this.signal.aborted) throw new FramecapError('CONFLICT', 'The capture has ended.');
    throw new FramecapError(
      'TIMEOUT',
      'The phone took the request, but has not confirmed it yet. Check its connection.',
    );
  }
}
