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
  await clock.measure(signal);
  let offset = clock.offset ?? 0;
  const stream = await shell.open(LOGCAT, signal);
  const parser = new LogcatParser();
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    const lines = parser.push(chunk);
    const now = Date.now();
    if (lines.some(({ phoneTime }) => Math.abs(phoneTime - offset - now) > SUSPECT_DISTANCE))
      await clock.measure(signal);
    signal.throwIfAborted();
    const earlierOffset = offset;
    offset = clock.offset ?? 0;
    const fresh = lines.flatMap(({ phoneTime, ...line }) => {
      // Around a jump, a line may have been stamped on either side of it.
      const [before, after] = [phoneTime - earlierOffset, phoneTime - offset];
      const time = Math.min(now, Math.abs(before - now) < Math.abs(after - now) ? before : after);
      return time < since - SUSPECT_DISTANCE ? [] : { ...line, timestamp: new Date(time).toISOString() };
    });
    if (fresh.length > 0) add(fresh);
  }
}
