import { FramecapError } from '@framecap/shared/errors';
import type { Capture } from '@framecap/shared/model/capture';
import type { Hindrance } from '@framecap/shared/wire/records';
import type { Library } from '../library/library.ts';
import { Channel } from '../runtime/channel.ts';
import type { Surroundings } from '../runtime/surroundings.ts';
import type { StartPhase } from '../sources/agent/observer.ts';
import { Progress } from './progress.ts';
import type { Subject } from './subject.ts';

const PUBLISH_EVERY = 250;
const MAX_NOTICES = 100;
const DISK_LOW = "The library's disk is nearly full. Free some space, or the capture will pause.";

type Totals = Pick<Capture, 'name' | 'frameCount' | 'bytes'>;

interface Conditions {
  phase: StartPhase;
  consentDeadline: number | null;
  /** Why no record gets through: the link to the agent is down, or the library refuses them. */
  detached: FramecapError | null;
  stopping: boolean;
  hindrance: Hindrance | null;
  backlog: number;
  diskLow: boolean;
}

/** A capture as windows see it. A change of state is published at once, and figures a few times a second. */
export class LiveStatus {
  readonly progress = new Progress();
  readonly changes = new Channel<void>();
  readonly conditions: Conditions = {
    phase: 'connecting',
    consentDeadline: null,
    detached: null,
    stopping: false,
    hindrance: null,
    backlog: 0,
    diskLow: false,
  };
  readonly #subject: Subject;
  readonly #library: Library;
  readonly #surroundings: Surroundings;
  readonly #notices = new Set<string>();
  readonly #timer = setInterval(() => this.#publishIfNews(), PUBLISH_EVERY);
  #totals: Totals;
  #published = { state: '', figures: '' };
  #closed = false;

  constructor(subject: Subject, library: Library, surroundings: Surroundings) {
    this.#subject = subject;
    this.#library = library;
    this.#surroundings = surroundings;
    this.#totals = { name: subject.name, frameCount: 0, bytes: 0 };
  }

  get begun(): boolean {
    return this.progress.startedAt !== null;
  }

  get state(): Capture['state'] {
    const { phase, detached, stopping } = this.conditions;
    if (detached) return detached.code === 'STORAGE_ERROR' ? 'paused' : 'disconnected';
    if (stopping) return 'stopping';
    if (!this.begun) return phase;
    return this.progress.pauseReason ? 'paused' : 'capturing';
  }

  update(change: Partial<Conditions> = {}): void {
    const catchingUp = (change.backlog ?? 0) > this.conditions.backlog;
    Object.assign(this.conditions, change);
    // Catching up may be over before the next round, so its start is told at once too.
    if (this.state !== this.#published.state || catchingUp) this.#publishIfNews();
    this.changes.publish();
  }

  notice(text: string): void {
    if (this.#notices.size < MAX_NOTICES) this.#notices.add(text);
  }

  snapshot(): Capture {
    const { sessionId, source, options, phone, handle } = this.#subject;
    const { consentDeadline, detached, hindrance, backlog, diskLow } = this.conditions;
    const { state, progress } = this;
    const now = Date.now();
    // A plain unplugging is told by the state alone.
    const trouble = detached && detached.code !== 'DEVICE_UNAVAILABLE' ? [detached.message] : [];
    const pauseReason = detached?.code === 'STORAGE_ERROR' ? 'library-full' : progress.pauseReason;
    const warning = diskLow && pauseReason !== 'library-full' ? [DISK_LOW] : [];
    return {
      sessionId,
      serial: handle?.serial ?? phone.serial,
      model: phone.model,
      source,
      state,
      consentDeadline: state === 'awaiting-consent' && consentDeadline ? new Date(consentDeadline).toISOString() : null,
      pauseReason,
      hindrance,
      ...this.#stored(),
      skippedTicks: progress.skippedTicks,
      elapsed: progress.elapsed(now),
      framesPerSecond: detached ? 0 : Math.round(progress.framesPerSecond(now) * 100) / 100,
      backlog,
      black: progress.black,
      notices: [...this.#notices, ...warning, ...trouble],
      options,
    };
  }

  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
    this.#surroundings.events.publish({ type: 'captureRemoved', sessionId: this.#subject.sessionId });
  }

  /** From the library, as the session may be renamed, and its frames deleted, while it runs. */
  #stored(): Totals {
    if (!this.begun || this.#closed) return this.#totals;
    try {
      const { name, frameCount, bytes } = this.#library.getSession(this.#subject.sessionId);
      this.#totals = { name, frameCount, bytes };
    } catch (error) {
      if (!(error instanceof FramecapError)) throw error;
    }
    return this.#totals;
  }

  #publishIfNews(): void {
    if (this.#closed) return;
    const capture = this.snapshot();
    const figures = JSON.stringify({ ...capture, options: null, elapsed: Math.floor(capture.elapsed / 1000) });
    if (figures === this.#published.figures) return;
    if (capture.state !== this.#published.state)
      this.#surroundings.log.info(`Capture ${capture.sessionId}: ${capture.state}`);
    this.#published = { state: capture.state, figures };
    this.#surroundings.events.publish({ type: 'captureChanged', capture });
  }
}
