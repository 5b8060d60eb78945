import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a condition, and names what it waited for when it gives up. */
export async function until(what: string, holds: () => boolean | Promise<boolean>, timeout = 60_000): Promise<void> {
  const deadline = performance.now() + timeout;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(`Waited ${timeout} ms for ${what}`);
    await sleep(15);
  }
}
