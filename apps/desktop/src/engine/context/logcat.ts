import type { LogLine } from '@framecap/shared/model/context';
import type { PhoneShell } from '../devices/phone-shell.ts';
import { LogcatParser } from './logcat-lines.ts';
import type { PhoneClock } from './phone-clock.ts';

/** `-T 1` starts at the newest entry. A start given as a time would hide lines after the clock is set back. */
const LOGCAT = 'exec:logcat -v threadtime -v epoch -b main -b system -b crash -T 1';
/** A live line that seems this far from now suggests that the phone's clock has jumped. */
const SUSPECT_DISTANCE = 2000;

/** Passes on lines from now on, stamped with the computer's clock, until the stream ends. */
export async function streamLogcat(
  shell: PhoneShell,
  clock: PhoneClock,
  add: (lines: LogLine[]) => void,
  signal: AbortSignal,
): Promise<void> {
  const since = Date.now();
  const stream = await shell.open(LOGCAT, signal);
  const parser = new LogcatParser();
  const aligned = (phoneTime: number): number => phoneTime - (clock.offset ?? 0);
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    const lines = parser.push(chunk);
    const suspect = lines.some(({ phoneTime }) => Math.abs(aligned(phoneTime) - Date.now()) > SUSPECT_DISTANCE);
    if (suspect || clock.offset === null) await clock.measure(signal);
    signal.throwIfAborted();
    const now = Date.now();
    const fresh = lines.flatMap(({ phoneTime, ...line }) => {
      const time = Math.min(aligned(phoneTime), now);
      return time < since - SUSPECT_DISTANCE ? [] : { ...line, timestamp: new Date(time).toISOString() };
    });
    if (fresh.length > 0) add(fresh);
  }
}
