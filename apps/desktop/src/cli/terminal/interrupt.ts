import { FramecapError } from '@framecap/shared/errors';
import { unlessAborted } from '../../engine/runtime/waiting.ts';
import { say } from './output.ts';

/** npm passes on the Ctrl-C that the terminal has already sent to its whole group, so one press can arrive twice. */
const SAME_PRESS_MS = 1000;

let interruption: AbortSignal | undefined;

/** From the first call on, Ctrl-C or a polite kill aborts this signal and does not end the process. A second Ctrl-C does. */
export function interrupted(): AbortSignal {
  if (interruption) return interruption;
  const controller = new AbortController();
  let firstAt = 0;
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(name, () => {
      if (!controller.signal.aborted) {
        firstAt = performance.now();
        controller.abort(new FramecapError('CANCELLED', 'Cancelled.'));
      } else if (name === 'SIGINT' && performance.now() - firstAt > SAME_PRESS_MS) {
        say('Left at once. What was stored stays, and frames still on a phone are collected at the next start.');
        process.exit(1);
      }
    });
  }
  interruption = controller.signal;
  return interruption;
}

export function unlessInterrupted<Value>(work: Promise<Value>): Promise<Value> {
  return unlessAborted(work, interrupted());
}

export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve())));
}
