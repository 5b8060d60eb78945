import { FramecapError, messageOf, toFramecapError } from '@framecap/shared/errors';
import type { CaptureRequest } from '@framecap/shared/model/capture';
import type { EngineEvent } from '@framecap/shared/model/events';
import type { Session } from '@framecap/shared/model/session';
import type { Link } from '../connection/link.ts';
import { interrupted, unlessInterrupted, whenAborted } from '../terminal/interrupt.ts';
import { say } from '../terminal/output.ts';
import { CaptureNarrator } from './capture-narrator.ts';

/** The captures of one command, from their start to their end. */
export class CaptureRun {
  readonly sessionIds: string[] = [];
  readonly #link: Link;
  readonly #removed = new Set<string>();
  #onRemoved = (): void => {};

  private constructor(link: Link) {
    this.#link = link;
    link.events.subscribe((event: EngineEvent) => {
      if (event.type !== 'captureRemoved') return;
      this.#removed.add(event.sessionId);
      this.#onRemoved();
    }, link.gone);
  }

  /** All start, or none goes on: when one fails, the others are called off or stopped. */
  static async start(link: Link, requests: CaptureRequest[]): Promise<CaptureRun> {
    const run = new CaptureRun(link);
    const failed = new AbortController();
    const signal = AbortSignal.any([interrupted(), failed.signal]);
    const plans = await unlessInterrupted(Promise.all(requests.map((request) => link.api.captures.plan(request))));
    const narrator = new CaptureNarrator(plans, await link.api.captures.list());
    link.events.subscribe((event) => narrator.hear(event), link.gone);
    const starts = await Promise.allSettled(
      requests.map((request, index) =>
        link.api.captures.start({ ...request, serial: plans[index]?.serial }, { signal }).catch((error: unknown) => {
          failed.abort(plans.length > 1 ? onPhone(plans[index]?.serial, error) : error);
          throw error;
        }),
      ),
    );
    for (const start of starts) if (start.status === 'fulfilled') run.sessionIds.push(start.value.sessionId);
    if (!failed.signal.aborted) return run;
    await run.#stopAll();
    throw interrupted().aborted
      ? new FramecapError('CANCELLED', 'Cancelled before the capture began.')
      : failed.signal.reason;
  }

  /** Ctrl-C stops them, and still waits for every frame. */
  async untilEnded(): Promise<Session[]> {
    const { api, gone } = this.#link;
    const allRemoved = new Promise<void>((resolve) => {
      this.#onRemoved = () => {
        if (this.sessionIds.every((id) => this.#removed.has(id))) resolve();
      };
      this.#onRemoved();
    });
    await Promise.race([allRemoved, whenAborted(AbortSignal.any([interrupted(), gone]))]);
    if (gone.aborted) {
      throw new FramecapError(
        'SYSTEM_ERROR',
        'The Framecap that ran this capture has closed. "framecap sessions" shows what it stored.',
      );
    }
    await this.#stopAll();
    return Promise.all(this.sessionIds.map((sessionId) => api.sessions.get({ sessionId })));
  }

  async #stopAll(): Promise<void> {
    const running = this.sessionIds.filter((id) => !this.#removed.has(id));
    await Promise.all(
      running.map((sessionId) =>
        this.#link.api.captures.stop({ sessionId }).catch((error: unknown) => say(messageOf(error))),
      ),
    );
  }
}

function onPhone(serial: string | undefined, error: unknown): FramecapError {
  const { code, message, details } = toFramecapError(error);
  return new FramecapError(code, `${serial}: ${message}`, details);
}
