import type { Clock } from '../clock.ts';

export const EPOCH = Date.UTC(2030, 0, 1);

/** Time that moves only when a test says so. */
export class ManualClock implements Clock {
  readonly timers = new Set<{ time: number; callback: () => void }>();
  #now = EPOCH;

  now(): number {
    return this.#now;
  }

  at(time: number, callback: () => void): () => void {
    const timer = { time, callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Fires each timer on time, and lets `settle` finish what it began. Times count from `EPOCH`. */
  async runTo(elapsed: number, settle?: () => Promise<void>): Promise<void> {
    for (;;) {
      await settle?.();
      const [next] = [...this.timers].sort((a, b) => a.time - b.time);
      if (!next || next.time > EPOCH + elapsed) break;
      this.timers.delete(next);
      this.#now = Math.max(this.#now, next.time);
      next.callback();
    }
    this.stallTo(elapsed);
  }

  /** Moves on without firing anything, as a busy or sleeping computer does. */
  stallTo(elapsed: number): void {
    this.#now = EPOCH + elapsed;
  }
}
