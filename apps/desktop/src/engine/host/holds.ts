import { FramecapError } from '@framecap/shared/errors';
import { Channel } from '../runtime/channel.ts';
import { until } from '../runtime/waiting.ts';

const LAST_QUESTIONS_MS = 3000;

/** The commands that have joined this engine. */
export class Holds {
  readonly #held = new Set<AbortSignal>();
  readonly #changes = new Channel<void>();
  #closing = false;

  get any(): boolean {
    return this.#held.size > 0;
  }

  /** A command that is refused tries again, and then finds the library free. */
  add(signal: AbortSignal): void {
    if (this.#closing) throw new FramecapError('CONFLICT', 'Framecap is closing. Try again in a moment.');
    if (signal.aborted) return;
    this.#held.add(signal);
    signal.addEventListener('abort', () => {
      this.#held.delete(signal);
      this.#changes.publish();
    });
  }

  refuseMore(): void {
    this.#closing = true;
  }

  /** Gives them a moment to ask how their work ended. */
  async letFinish(): Promise<void> {
    await until(this.#changes, () => !this.any, { timeout: LAST_QUESTIONS_MS });
  }
}
