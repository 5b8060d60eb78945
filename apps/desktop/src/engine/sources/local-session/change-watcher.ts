import { changePercent, type Samples } from '@framecap/shared/pixels/detection';
import { type ChangeRules, ChangeTrigger } from '@framecap/shared/pixels/schedule';
import type { Trigger } from '@framecap/shared/wire/records';
import type { CaptureSink } from '../source.ts';

/** Runs the polls of change detection, and reports each. */
export class ChangeWatcher {
  readonly #threshold: number;
  readonly #trigger: ChangeTrigger;
  readonly #sink: CaptureSink;
  #polled: Samples | null = null;
  #lastFrameTime: number | null = null;

  constructor(rules: ChangeRules, sink: CaptureSink) {
    this.#threshold = rules.threshold;
    this.#trigger = new ChangeTrigger(rules);
    this.#sink = sink;
  }

  /** `change` is against the last frame. Gives the reason to capture this screen, if there is one. */
  poll(samples: Samples, change: number, due: number, time: number): Trigger | null {
    const movedPercent = changePercent(this.#polled, samples);
    const trigger = this.#trigger.poll({ time: due, changePercent: change, movedPercent });
    this.#polled = samples;
    this.#sink.poll({
      time: Math.floor(time),
      changePercent: change,
      threshold: this.#threshold,
      captured: trigger !== null,
      timeSinceLastCapture: Math.round(time - (this.#lastFrameTime ?? time)),
    });
    if (trigger) this.#lastFrameTime = time;
    return trigger;
  }

  takenByHand(time: number): void {
    this.#trigger.captured(time);
    this.#lastFrameTime = time;
  }
}
