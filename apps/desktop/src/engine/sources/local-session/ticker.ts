import { TickGrid } from '@framecap/shared/pixels/schedule';
import type { Clock } from '../../pipeline/clock.ts';

export interface Tick {
  /** Its place on the grid, as a time. */
  due: number;
  /** Ticks just before this one that were a whole period late. */
  skipped: number;
}

export interface TickListener {
  tick(tick: Tick): void;
  timeIsUp(): void;
}

/** Fires ticks on a fixed grid from its start, until a duration that leaves out pauses has passed. */
export class Ticker {
  readonly #clock: Clock;
  readonly #grid: TickGrid;
  readonly #listener: TickListener;
  #origin = 0;
  /** Since the origin. Each pause moves it on. */
  #deadline: number;
  #pausedAt: number | null = null;
  #cancel: (() => void) | null = null;

  constructor(clock: Clock, period: number, duration: number | undefined, listener: TickListener) {
    this.#clock = clock;
    this.#grid = new TickGrid(period);
    this.#deadline = duration ?? Number.POSITIVE_INFINITY;
    this.#listener = listener;
  }

  get nextTick(): number {
    return this.#pausedAt === null ? this.#origin + this.#grid.nextDue : Number.POSITIVE_INFINITY;
  }

  start(): void {
    // Whole, so that differences between due times are exact.
    this.#origin = Math.floor(this.#clock.now());
    this.#wake();
  }

  pause(): void {
    this.#cancel?.();
    this.#pausedAt ??= this.#elapsed();
  }

  resume(): void {
    if (this.#pausedAt === null) return;
    const elapsed = this.#elapsed();
    this.#deadline += elapsed - this.#pausedAt;
    this.#pausedAt = null;
    this.#grid.resume(elapsed);
    this.#sleep();
  }

  #elapsed(): number {
    return this.#clock.now() - this.#origin;
  }

  #wake(): void {
    const elapsed = this.#elapsed();
    // The limit comes before a tick that is due at the same moment, but after one that was due earlier.
    const tick = this.#grid.take(Math.min(elapsed, this.#deadline - 0.5));
    if (tick) this.#listener.tick({ due: this.#origin + tick.due, skipped: tick.skipped });
    if (elapsed >= this.#deadline) this.#listener.timeIsUp();
    else if (this.#pausedAt === null) this.#sleep();
  }

  #sleep(): void {
    this.#cancel = this.#clock.at(this.#origin + Math.min(this.#grid.nextDue, this.#deadline), () => this.#wake());
  }
}
