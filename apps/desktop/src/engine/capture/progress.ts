import type { Gap, Session } from '@framecap/shared/model/session';
import { type PauseReason, pauseReasonSchema, type SessionRecord } from '@framecap/shared/wire/records';

const RATE_WINDOW = 20;

/** What a session's records add up to so far. */
export class Progress {
  startedAt: number | null = null;
  pauseReason: PauseReason | null = null;
  skippedTicks = 0;
  black = false;
  lastFrameNumber = -1;
  #pausedFor = 0;
  /** When it was paused or stopped. */
  #haltedAt: number | null = null;
  #frameTimes: number[] = [];

  /** Goes on from what the library has. */
  restore(session: Session, gaps: Gap[]): void {
    this.startedAt = Date.parse(session.startedAt);
    for (const { from, to, reason, skippedTicks } of gaps) {
      this.skippedTicks += skippedTicks;
      const pause = pauseReasonSchema.safeParse(reason).data;
      if (!pause) continue;
      this.#pause(pause, Date.parse(from));
      if (to) this.#resume(Date.parse(to));
    }
  }

  add(record: SessionRecord): void {
    if (record.type === 'started') this.startedAt = record.time;
    else if (record.type === 'paused') this.#pause(record.reason, record.time);
    else if (record.type === 'resumed') this.#resume(record.time);
    else if (record.type === 'stopped') this.#haltedAt ??= record.time;
    else if (record.type === 'gap') this.skippedTicks += record.skippedTicks;
    else if (record.type === 'frame') {
      this.black = record.black;
      this.lastFrameNumber = record.frameNumber;
      if (this.#haltedAt === null) this.#frameTimes = [...this.#frameTimes.slice(1 - RATE_WINDOW), record.time];
    }
  }

  elapsed(now: number): number {
    return this.startedAt === null ? 0 : Math.max(0, (this.#haltedAt ?? now) - this.startedAt - this.#pausedFor);
  }

  /** Over the last few frames; it sinks once the next one is overdue. */
  framesPerSecond(now: number): number {
    const first = this.#frameTimes[0] ?? 0;
    const span = (this.#frameTimes.at(-1) ?? 0) - first;
    if (span <= 0) return 0;
    const steps = this.#frameTimes.length - 1;
    return (1000 * steps) / Math.max(span, now - first - (2 * span) / steps);
  }

  #pause(reason: PauseReason, time: number): void {
    this.pauseReason = reason;
    this.#haltedAt ??= time;
    this.#frameTimes = [];
  }

  #resume(time: number): void {
    this.#pausedFor += time - (this.#haltedAt ?? time);
    this.#haltedAt = null;
    this.pauseReason = null;
  }
}
