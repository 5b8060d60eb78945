import type { PhoneHandle } from '../devices/phone-handle.ts';
import type { SessionWriter } from '../library/library.ts';
import { Channel } from '../runtime/channel.ts';
import { backOff, rest, until } from '../runtime/waiting.ts';
import { type Foreground, readForeground, UNKNOWN_FOREGROUND } from './foreground.ts';
import { streamLogcat } from './logcat.ts';
import { PhoneClock } from './phone-clock.ts';

export type ContextSink = Pick<SessionWriter, 'addAppSwitch' | 'addLogLines' | 'setClockOffset'>;

const LOOK_EVERY = 1000;
const MIN_LOOK_SPACING = 300;
const LONGEST_TRANSITION = 2000;
const CLOCK_EVERY = 5000;

/** Records what surrounds the frames, on adb streams of its own, so that it never delays one. */
export class ContextWatcher {
  readonly #phone: PhoneHandle;
  readonly #sink: ContextSink;
  readonly #signal: AbortSignal;
  readonly #screenChanges = new Channel<void>();
  #foreground: Foreground = UNKNOWN_FOREGROUND;
  /** When the screen first changed much since the last look. */
  #changedAt: number | null;
  #lookedAt = 0;

  /** `since` is the moment for which the first app found is taken to stand. */
  constructor(
    phone: PhoneHandle,
    sink: ContextSink,
    { logcat, since }: { logcat: boolean; since: number },
    signal: AbortSignal,
  ) {
    this.#phone = phone;
    this.#sink = sink;
    this.#signal = signal;
    this.#changedAt = since;
    const clock = new PhoneClock(phone, (offset) => sink.setClockOffset(offset));
    void this.#repeat(() => this.#look());
    void this.#repeat(() => clock.measure(signal).then(() => rest(CLOCK_EVERY, signal)));
    if (logcat) void this.#repeat(() => streamLogcat(phone, clock, (lines) => sink.addLogLines(lines), signal));
  }

  /** Brings the next look forward. If it finds another app, that app is dated from this frame. */
  screenChanged(time: number): void {
    // A look since that frame has seen its app already.
    if (time <= this.#lookedAt || Date.now() - time > LOOK_EVERY) return;
    this.#changedAt ??= time;
    this.#screenChanges.publish();
  }

  async #look(): Promise<void> {
    const signal = this.#signal;
    this.#lookedAt = Date.now();
    const time = this.#changedAt ?? this.#lookedAt;
    this.#changedAt = null;
    const found = await readForeground(this.#phone, this.#foreground, signal).catch(() => UNKNOWN_FOREGROUND);
    if (found) this.#record(found, time);
    // Between two activities none is resumed for a moment; on the lock screen, for long.
    else if (Date.now() - time < LONGEST_TRANSITION) this.#changedAt = time;
    else this.#record(UNKNOWN_FOREGROUND, time);
    await rest(MIN_LOOK_SPACING, signal);
    const timeout = LOOK_EVERY - MIN_LOOK_SPACING;
    await until(this.#screenChanges, () => this.#changedAt !== null, { signal, timeout });
  }

  #record(found: Foreground, time: number): void {
    const last = this.#foreground;
    if (this.#signal.aborted || (found.app === last.app && found.activity === last.activity)) return;
    this.#foreground = found;
    this.#sink.addAppSwitch({ ...found, timestamp: new Date(time).toISOString() });
  }

  /** Context is a help, not a promise: whatever fails is tried again, and is unknown meanwhile. */
  async #repeat(step: () => Promise<void>): Promise<void> {
    const signal = this.#signal;
    for (let hasty = 0; !signal.aborted; ) {
      const began = performance.now();
      try {
        if (!this.#phone.present) {
          this.#record(UNKNOWN_FOREGROUND, Date.now());
          await this.#phone.bringBack(signal);
          this.#changedAt = null;
        }
        await step();
      } catch {
        this.#changedAt = null;
      }
      hasty = performance.now() - began < MIN_LOOK_SPACING ? hasty + 1 : 0;
      if (hasty > 0) await rest(backOff(hasty, CLOCK_EVERY), signal);
    }
  }
}
