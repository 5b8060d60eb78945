import type { CaptureOptions } from '../options/schema.ts';

/** Ticks at whole multiples of a period. Times are milliseconds since the start, so lateness never adds up. */
export class TickGrid {
  readonly #period: number;
  #next = 0;

  constructor(period: number) {
    this.#period = period;
  }

  get nextDue(): number {
    return this.#next * this.#period;
  }

  /** The tick to serve now, and how many before it were a whole period late. Null if none is due. */
  take(now: number): { tick: number; due: number; skipped: number } | null {
    if (now < this.nextDue) return null;
    const tick = Math.floor(now / this.#period);
    const skipped = tick - this.#next;
    this.#next = tick + 1;
    return { tick, due: tick * this.#period, skipped };
  }

  /** Goes on after a pause. The ticks within it were not wanted, so they do not count as skipped. */
  resume(now: number): void {
    this.#next = Math.max(this.#next, Math.ceil(now / this.#period));
  }
}

export type ChangeRules = Pick<CaptureOptions['capture']['changeDetection'], 'threshold' | 'maxInterval' | 'settle'>;

export interface PollReading {
  /** When the poll was due, so that a late one decides as a punctual one would. */
  time: number;
  /** Against the last captured frame. */
  changePercent: number;
  /** Against the poll before. */
  movedPercent: number;
}

const STILL_PERCENT = 1;

/** How long a screen that never rests is waited for. */
export const settleBound = (settle: number): number => Math.max(5000, 4 * settle);

/** Decides at each poll whether to capture, and why. */
export class ChangeTrigger {
  readonly #rules: ChangeRules;
  #lastCapture: number | null = null;
  #wait: { began: number; stillSince: number } | null = null;

  constructor(rules: ChangeRules) {
    this.#rules = rules;
  }

  poll(reading: PollReading): 'first' | 'change' | 'max-interval' | null {
    const trigger = this.#decide(reading);
    if (trigger) this.captured(reading.time);
    return trigger;
  }

  /** Also for a frame that was taken by hand. */
  captured(time: number): void {
    this.#lastCapture = time;
    this.#wait = null;
  }

  #decide(reading: PollReading): 'first' | 'change' | 'max-interval' | null {
    if (this.#lastCapture === null) return 'first';
    if (this.#hasChanged(reading)) return 'change';
    const { maxInterval } = this.#rules;
    return maxInterval > 0 && reading.time - this.#lastCapture >= maxInterval ? 'max-interval' : null;
  }

  #hasChanged({ time, changePercent, movedPercent }: PollReading): boolean {
    const { threshold, settle } = this.#rules;
    const reached = changePercent >= threshold;
    if (settle === 0) return reached;
    if (!this.#wait) {
      if (reached) this.#wait = { began: time, stillSince: time };
      return false;
    }
    if (movedPercent >= STILL_PERCENT) this.#wait.stillSince = time;
    if (time - this.#wait.stillSince < settle) return time - this.#wait.began >= settleBound(settle);
    this.#wait = null;
    return reached;
  }
}
