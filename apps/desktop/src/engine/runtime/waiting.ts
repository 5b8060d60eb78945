import { setTimeout as sleep } from 'node:timers/promises';
import type { Channel } from './channel.ts';

/** Sleeps, and wakes early without an error when the signal ends. */
export async function rest(milliseconds: number, signal: AbortSignal): Promise<void> {
  await sleep(milliseconds, undefined, { signal }).catch(() => {});
}

/** Settles as the promise does, or rejects with the signal's reason if that comes first. */
export function unlessAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort, { once: true });
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

export interface Deadline {
  timeout: number;
  /** The error to fail with when time is up. */
  late: () => Error;
  signal?: AbortSignal | undefined;
}

/** Runs work under a signal that ends at the deadline, with the outer signal, or once the work is over. */
export async function withDeadline<Value>(
  { timeout, late, signal }: Deadline,
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  signal?.throwIfAborted();
  const scope = new AbortController();
  signal?.addEventListener('abort', () => scope.abort(signal.reason), { signal: scope.signal });
  const timer = setTimeout(() => scope.abort(late()), timeout);
  try {
    return await unlessAborted(work(scope.signal), scope.signal);
  } finally {
    clearTimeout(timer);
    scope.abort();
  }
}

/** Resolves once the condition holds, testing it at each change; with false if time or the signal ends first. */
export function until(
  changes: Channel<void>,
  condition: () => boolean,
  { signal, timeout }: { signal?: AbortSignal | undefined; timeout?: number } = {},
): Promise<boolean> {
  if (condition()) return Promise.resolve(true);
  if (signal?.aborted) return Promise.resolve(false);
  return new Promise((resolve) => {
    const scope = new AbortController();
    const timer = timeout === undefined ? undefined : setTimeout(() => finish(false), timeout);
    const finish = (held: boolean): void => {
      clearTimeout(timer);
      scope.abort();
      resolve(held);
    };
    signal?.addEventListener('abort', () => finish(false), { signal: scope.signal });
    changes.subscribe(() => condition() && finish(true), scope.signal);
  });
}

/** The wait before a retry: short at first, as most faults are brief, then doubling up to a cap. */
export function backOff(failures: number, cap: number): number {
  return Math.min(cap, 25 * 2 ** failures);
}
