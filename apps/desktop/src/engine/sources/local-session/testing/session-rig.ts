import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parseOptions } from '@framecap/shared/options/check-options';
import type { CaptureOptionsInput } from '@framecap/shared/options/schema';
import { type SessionRecord, sessionRecordSchema } from '@framecap/shared/wire/records';
import sharp from 'sharp';
import { expect } from 'vitest';
import type { GrabbedScreen } from '../../../pipeline/screen-feed.ts';
import { EPOCH, ManualClock } from '../../../pipeline/testing/manual-clock.ts';
import { BLUE, screenOf } from '../../../pipeline/testing/pictures.ts';
import type { Poll, RunningSource } from '../../source.ts';
import { startSession } from '../start-session.ts';

export const SIZE = { width: 100, height: 200 };

async function encodersAreIdle(): Promise<void> {
  for (let quiet = 0; quiet < 5; ) {
    await nextTurn();
    const { queue, process: working } = sharp.counters();
    quiet = queue + working === 0 ? quiet + 1 : 0;
  }
}

/** A session on a manual clock, with a screen and a disk that the test controls. */
export class SessionRig {
  readonly clock = new ManualClock();
  readonly records: (SessionRecord & { body?: Uint8Array })[] = [];
  readonly polls: Poll[] = [];
  readonly previews: Uint8Array[] = [];
  readonly hindrances: (string | null)[] = [];
  screen: GrabbedScreen | Error = screenOf(SIZE, BLUE);
  grabMs = 0;
  disk: () => Promise<void> = async () => {};
  grabs = 0;
  closed = false;
  source: RunningSource;
  #inFlight = 0;

  async start(options: CaptureOptionsInput, signal = new AbortController().signal): Promise<this> {
    const plan = { sessionId: randomUUID(), name: 'Test', options: parseOptions(options), images: new Map() };
    const sink = {
      record: (record: SessionRecord, body?: Uint8Array) => {
        this.records.push({ ...sessionRecordSchema.parse(record), body });
        return this.disk();
      },
      preview: (_: number, jpeg: Uint8Array) => this.previews.push(jpeg),
      poll: (poll: Poll) => this.polls.push(poll),
      hindrance: (reason: string | null) => this.hindrances.push(reason),
    };
    const feed = {
      previewPeriod: 200,
      hasRoom: () => this.#inFlight < 2,
      grab: (cancel: AbortSignal) => this.#grab(cancel),
      close: async () => {
        this.closed = true;
      },
    };
    this.source = await startSession({ plan, sink, feed, clock: this.clock }, signal);
    return this;
  }

  runTo(elapsed: number): Promise<void> {
    return this.clock.runTo(elapsed, encodersAreIdle);
  }

  async showAt(elapsed: number, screen: GrabbedScreen | Error): Promise<void> {
    await this.runTo(elapsed);
    this.screen = screen;
  }

  /** Stops, checks that nothing is left running, and tells the records between `started` and `stopped` in short. */
  async finishAt(elapsed: number): Promise<string[]> {
    await this.runTo(elapsed);
    await this.source.stop();
    await this.runTo(elapsed + 10_000);
    await this.source.ended;
    expect([this.closed, this.clock.timers.size]).toEqual([true, 0]);
    expect(this.records.map(({ seq }) => seq - 1)).toEqual([...this.records.keys()]);
    expect([this.records[0].type, this.records.at(-1).type]).toEqual(['started', 'stopped']);
    return this.records.slice(1, -1).map((record) => {
      const at = record.time - EPOCH;
      if (record.type === 'gap') return `${record.reason} ${record.from - EPOCH}-${at} x${record.skippedTicks}`;
      return record.type === 'frame'
        ? `${record.trigger} ${at}${record.repeat ? ' repeat' : ''}`
        : `${record.type} ${at}`;
    });
  }

  get frames() {
    return this.records.filter((record) => record.type === 'frame');
  }

  async #grab(signal: AbortSignal): Promise<GrabbedScreen> {
    const { screen, grabMs } = this;
    this.grabs++;
    this.#inFlight++;
    if (grabMs > 0) {
      await new Promise<void>((resolve) => {
        const cancel = this.clock.at(this.clock.now() + grabMs, resolve);
        signal.addEventListener('abort', () => resolve(void cancel()));
      });
    }
    this.#inFlight--;
    signal.throwIfAborted();
    if (screen instanceof Error) throw screen;
    return screen;
  }
}
