import type { CaptureOptions } from '@framecap/shared/options/schema';
import type { Hindrance, SessionRecord } from '@framecap/shared/wire/records';
import type { ResolvedImage } from '../pipeline/overlays.ts';

export interface CapturePlan {
  sessionId: string;
  name: string;
  /** Every colour is `#AARRGGBB`. */
  options: CaptureOptions;
  /** By image source, as written in the options. */
  images: ReadonlyMap<string, ResolvedImage>;
}

export interface Poll {
  time: number;
  changePercent: number;
  threshold: number;
  captured: boolean;
  timeSinceLastCapture: number;
}

/** Where a source sends what it makes. Only records are stored. */
export interface CaptureSink {
  /** Records come in order, from `started` to `stopped`. Resolves once this one is durable. */
  record(record: SessionRecord, body?: Uint8Array): Promise<void>;
  preview(time: number, jpeg: Uint8Array): void;
  poll(poll: Poll): void;
  hindrance(reason: Hindrance | null): void;
}

export interface RunningSource {
  /** These three resolve once the source has taken the request; its record tells when it took effect. */
  pause(reason: 'paused' | 'library-full'): Promise<void>;
  resume(): Promise<void>;
  stop(): Promise<void>;
  /** Takes one frame now, also while paused, and gives its number. */
  still(): Promise<number>;
  setWatched(watched: boolean): void;
  /** Resolves once `stopped` is durable. Rejects if the source could not get that far. */
  readonly ended: Promise<void>;
}

/** The agent, screencap or the demo phone. One contract suite runs against all three. */
export interface FrameSource {
  /** Resolves once `started` is durable. If it rejects, nothing runs. The signal calls off a start, not a capture. */
  start(plan: CapturePlan, sink: CaptureSink, signal: AbortSignal): Promise<RunningSource>;
}
