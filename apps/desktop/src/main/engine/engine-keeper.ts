import { type Api, createApiClient } from '@framecap/shared/api/client';
import { messageOf } from '@framecap/shared/errors';
import type { EngineProcess } from './engine-process.ts';

const DEATHS_TO_GIVE_UP = 3;
const WITHIN_MILLISECONDS = 60_000;

export interface RunningEngine extends EngineProcess {
  api: Api;
}

interface Listeners {
  onStarted(engine: RunningEngine): void;
  /** It cannot start, or keeps dying. Nothing more happens until `restart`. */
  onFailed(reason: string): void;
}

/** Keeps one engine running, by starting another when it dies. */
export class EngineKeeper {
  readonly #launch: (flags: string[]) => Promise<EngineProcess>;
  readonly #listeners: Listeners;
  #current: RunningEngine | null = null;
  #flags: string[] = [];
  #deaths: number[] = [];
  #closed = false;
  /** Starts and stops take turns, so that two engines never overlap. */
  #turn: Promise<void> = Promise.resolve();

  constructor(launch: (flags: string[]) => Promise<EngineProcess>, listeners: Listeners) {
    this.#launch = launch;
    this.#listeners = listeners;
  }

  get current(): RunningEngine | null {
    return this.#current;
  }

  restart(flags: string[] = []): Promise<void> {
    this.#flags = flags;
    this.#deaths = [];
    return this.#replace();
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.#replace();
  }

  #replace(): Promise<void> {
    this.#turn = this.#turn.then(async () => {
      const old = this.#current;
      this.#current = null;
      await old?.stop();
      if (this.#closed) return;
      // The listener may wait for a restart, so this turn must not wait for the listener.
      await this.#start().catch((error: unknown) => void this.#listeners.onFailed(messageOf(error)));
    });
    return this.#turn;
  }

  async #start(): Promise<void> {
    const started = await this.#launch(this.#flags);
    const engine = { ...started, api: createApiClient(started.origin, started.token) };
    this.#current = engine;
    void engine.ended.then(({ lastWords }) => this.#current === engine && this.#died(lastWords));
    this.#listeners.onStarted(engine);
  }

  #died(lastWords: string): void {
    this.#current = null;
    const now = performance.now();
    this.#deaths = [...this.#deaths.filter((time) => now - time < WITHIN_MILLISECONDS), now];
    if (this.#deaths.length < DEATHS_TO_GIVE_UP) void this.#replace();
    else this.#listeners.onFailed(`It ended ${DEATHS_TO_GIVE_UP} times within a minute. ${lastWords}`.trim());
  }
}
