import { FramecapError, toFramecapError } from '@framecap/shared/errors';
import type { Hindrance, PauseReason, StopReason, Trigger } from '@framecap/shared/wire/records';
import type { Clock } from '../../pipeline/clock.ts';
import { OverlayPainter } from '../../pipeline/overlays.ts';
import { type GrabbedScreen, type ScreenFeed, ScreenOffError } from '../../pipeline/screen-feed.ts';
import type { CapturePlan, CaptureSink, RunningSource } from '../source.ts';
import { ChangeWatcher } from './change-watcher.ts';
import { FrameMaker, type Look } from './frame-maker.ts';
import { GapTracker } from './gap-tracker.ts';
import { LivePreview } from './live-preview.ts';
import { type RecordFields, RecordWriter } from './record-writer.ts';
import { type Tick, Ticker } from './ticker.ts';

/** Past this many records on their way to the disk, ticks are skipped rather than queued. */
const MAX_PENDING_RECORDS = 8;
/** A timer this late was not slow: the computer slept. */
const ASLEEP_MS = 30_000;

export interface SessionParts {
  plan: CapturePlan;
  sink: CaptureSink;
  feed: ScreenFeed;
  clock: Clock;
}

type Grab = { screen: GrabbedScreen } | { error: unknown };

/**
 * A session whose frames are made on the computer. Grabs overlap and so do encodes, but whatever is decided about a
 * grab, a pause or a stop is decided in the order in which they were asked for.
 */
export class PipelineSession implements RunningSource {
  readonly #parts: SessionParts;
  readonly #period: number;
  readonly #ending = Promise.withResolvers<void>();
  readonly #grabs = new AbortController();
  readonly #writer: RecordWriter;
  readonly #frames: FrameMaker;
  readonly #changes: ChangeWatcher | null;
  readonly #gaps: GapTracker;
  readonly #ticker: Ticker;
  readonly #preview: LivePreview;
  #state: 'capturing' | 'paused' | 'stopping' = 'capturing';
  #decided: Promise<unknown> = Promise.resolve();
  #encoded: Promise<unknown> = Promise.resolve();
  #fault: { error: unknown } | null = null;
  #lastGrabFault: string | null = null;

  constructor(parts: SessionParts) {
    const { plan, sink, feed, clock } = parts;
    const { mode, interval, changeDetection, limit } = plan.options.capture;
    this.#parts = parts;
    this.#period = mode === 'interval' ? interval : changeDetection.minInterval;
    this.#writer = new RecordWriter(plan.sessionId, sink);
    const painter = new OverlayPainter(plan, (failure) => this.#write({ type: 'overlayError', time: 0, ...failure }));
    this.#frames = new FrameMaker(plan, painter);
    this.#changes = mode === 'interval' ? null : new ChangeWatcher(changeDetection, sink);
    this.#gaps = new GapTracker(
      { record: (gap) => this.#write(gap), hindrance: (reason) => sink.hindrance(reason) },
      mode === 'interval',
    );
    this.#ticker = new Ticker(clock, this.#period, limit.duration, {
      tick: (tick) => this.#tick(tick),
      timeIsUp: () => this.#end('limit'),
    });
    const nextTick = (): number => this.#ticker.nextTick;
    this.#preview = new LivePreview({
      image: plan.options.image,
      feed,
      clock,
      sink,
      signal: this.#grabs.signal,
      nextTick,
    });
  }

  get ended(): Promise<void> {
    return this.#ending.promise;
  }

  async begin({ width, height, density }: GrabbedScreen): Promise<void> {
    await this.#writer.write({
      record: { type: 'started', time: this.#parts.clock.now(), screen: { width, height, density } },
    });
    this.#ticker.start();
  }

  async pause(reason: PauseReason): Promise<void> {
    if (this.#state !== 'capturing') return;
    this.#state = 'paused';
    this.#ticker.pause();
    this.#mark({ type: 'paused', time: this.#parts.clock.now(), reason });
  }

  async resume(): Promise<void> {
    if (this.#state !== 'paused') return;
    this.#state = 'capturing';
    this.#mark({ type: 'resumed', time: this.#parts.clock.now() });
    this.#ticker.resume();
  }

  async stop(): Promise<void> {
    this.#end('user');
  }

  async still(): Promise<number> {
    if (this.#state === 'stopping') throw sessionIsOver();
    const time = this.#parts.clock.now();
    const grab = this.#grab();
    const { frameNumber, durable } = await this.#inTurn(async () => {
      const result = await grab;
      if ('error' in result) throw result.error;
      if (this.#isFull()) throw sessionIsOver();
      const look = this.#frames.look(result.screen);
      if (!look) throw new FramecapError('INVALID_OPTIONS', 'The region lies outside the screen. Turn the phone back.');
      this.#gaps.close(time);
      this.#changes?.takenByHand(time);
      return { frameNumber: this.#frames.count, durable: this.#capture(look, 'manual', time) };
    });
    await durable;
    return frameNumber;
  }

  setWatched(watched: boolean): void {
    this.#preview.setWatched(watched && this.#state !== 'stopping');
  }

  #tick({ due, skipped }: Tick): void {
    const time = this.#parts.clock.now();
    const late = skipped * this.#period;
    const hasRoom = this.#parts.feed.hasRoom() && this.#writer.pending < MAX_PENDING_RECORDS;
    const grab = hasRoom ? this.#grab() : null;
    this.#inTurn(async () => {
      if (this.#isFull()) return;
      if (skipped > 0) this.#gaps.skip(late >= ASLEEP_MS ? 'disconnected' : 'overloaded', due - late, skipped);
      const hindrance = grab ? this.#serve(await grab, due, time) : 'overloaded';
      if (hindrance) this.#gaps.skip(hindrance, time, 1);
    }).catch((error: unknown) => this.#fail(error));
  }

  /** Gives the reason if the tick could not be served. */
  #serve(grab: Grab, due: number, time: number): Hindrance | null {
    if ('error' in grab) return this.#explain(grab.error, time);
    this.#lastGrabFault = null;
    const look = this.#frames.look(grab.screen);
    if (!look) return 'region-outside';
    this.#gaps.close(time);
    const trigger = this.#changes
      ? this.#changes.poll(look.samples, this.#frames.changeSinceLastFrame(look), due, time)
      : 'interval';
    if (trigger) void this.#capture(look, trigger, time);
    else this.#preview.offer(look.screen, time);
    return null;
  }

  #explain(error: unknown, time: number): Hindrance {
    if (error instanceof ScreenOffError) return 'screen-off';
    const { code, message } = toFramecapError(error);
    if (code === 'DEVICE_UNAVAILABLE') return 'disconnected';
    if (message !== this.#lastGrabFault && !this.#grabs.signal.aborted)
      this.#write({ type: 'error', time, code, message });
    this.#lastGrabFault = message;
    return 'capture-failed';
  }

  #capture(look: Look, trigger: Trigger, time: number): Promise<void> {
    const entry = this.#frames.make(look, trigger, time);
    this.#encoded = Promise.allSettled([this.#encoded, entry]).then(() => undefined);
    this.#preview.frameShows(look.screen, time);
    const durable = this.#writer.write(entry);
    durable.catch((error: unknown) => this.#fail(error));
    if (this.#isFull()) this.#end('limit');
    return durable;
  }

  #isFull(): boolean {
    return this.#frames.count === this.#parts.plan.options.capture.limit.frames;
  }

  #grab(): Promise<Grab> {
    return this.#parts.feed.grab(this.#grabs.signal).then(
      (screen) => ({ screen }),
      (error: unknown) => ({ error }),
    );
  }

  #inTurn<Result>(decide: () => Promise<Result>): Promise<Result> {
    const result = this.#decided.then(decide);
    this.#decided = result.catch(() => undefined);
    return result;
  }

  /** Records a change of state, after the frames that were asked for before it. */
  #mark(record: RecordFields): void {
    void this.#inTurn(async () => {
      this.#gaps.close(record.time);
      this.#write(record);
    });
  }

  #write(record: RecordFields): void {
    this.#writer.write({ record }).catch((error: unknown) => this.#fail(error));
  }

  #fail(error: unknown): void {
    this.#fault ??= { error };
    this.#end('error');
  }

  #end(reason: StopReason): void {
    if (this.#state === 'stopping') return;
    const { clock, feed, plan } = this.#parts;
    const time = clock.now();
    this.#state = 'stopping';
    this.#ticker.pause();
    this.#preview.setWatched(false);
    const grace = this.#isFull() || this.#fault ? 0 : plan.options.performance.executorShutdownTimeout;
    const cancelTimeout = clock.at(time + grace, () => this.#grabs.abort());
    this.#inTurn(async () => {
      cancelTimeout();
      this.#grabs.abort();
      // Encoding may yet report an overlay, and nothing may follow `stopped`.
      await Promise.all([this.#encoded, feed.close()]);
      if (this.#fault) throw this.#fault.error;
      this.#gaps.close(time);
      await this.#writer.write({ record: { type: 'stopped', time, reason } });
    }).then(this.#ending.resolve, this.#ending.reject);
  }
}

function sessionIsOver(): FramecapError {
  return new FramecapError('CONFLICT', 'The session is ending, so it takes no more frames.');
}
