import type { Hindrance } from '@framecap/shared/wire/records';
import type { RecordFields } from './record-writer.ts';

/** A source that cannot keep up skips ticks between most frames, which is not worth an alert each time. */
const BRIEF_OVERLOAD_MS = 2000;

export interface GapListener {
  record(gap: RecordFields): void;
  hindrance(reason: Hindrance | null): void;
}

/** Gathers ticks that gave no frame into gaps, one for each unbroken stretch with one reason. */
export class GapTracker {
  readonly #listener: GapListener;
  readonly #everyTickIsAFrame: boolean;
  #open: { from: number; reason: Hindrance; skippedTicks: number; announced: boolean } | null = null;

  constructor(listener: GapListener, everyTickIsAFrame: boolean) {
    this.#listener = listener;
    this.#everyTickIsAFrame = everyTickIsAFrame;
  }

  skip(reason: Hindrance, time: number, ticks: number): void {
    // While the phone is away or dark, slow attempts to reach it are part of that gap.
    if (reason !== 'overloaded' && reason !== this.#open?.reason) this.close(time);
    this.#open ??= { from: time, reason, skippedTicks: 0, announced: false };
    this.#open.skippedTicks += ticks;
    if (!this.#open.announced && !this.#isBriefOverload(time)) {
      this.#open.announced = true;
      this.#listener.hindrance(this.#open.reason);
    }
  }

  close(time: number): void {
    if (!this.#open) return;
    const { from, reason, skippedTicks, announced } = this.#open;
    // A poll that comes a little late loses no frame.
    if (this.#everyTickIsAFrame || !this.#isBriefOverload(time)) {
      this.#listener.record({ type: 'gap', time, from: Math.floor(from), reason, skippedTicks });
    }
    if (announced) this.#listener.hindrance(null);
    this.#open = null;
  }

  #isBriefOverload(time: number): boolean {
    return this.#open?.reason === 'overloaded' && time - this.#open.from < BRIEF_OVERLOAD_MS;
  }
}
