import { FramecapError } from '@framecap/shared/errors';
import { until } from '../runtime/waiting.ts';
import type { LiveStatus } from './live-status.ts';

/** Most drops of the link heal within this, unnoticed by whoever waits on it. */
const ABSENCE_GRACE = 5000;
/** Longer than the agent may take over its last frames. */
const STALL_TIMEOUT = 60_000;

/** Gives the reason once the link has stayed down for a while; null when the signal ends first. */
export async function lastingAbsence(
  { changes, conditions }: LiveStatus,
  signal: AbortSignal,
): Promise<FramecapError | null> {
  while (await until(changes, () => conditions.detached !== null, { signal })) {
    await until(changes, () => conditions.detached === null, { signal, timeout: ABSENCE_GRACE });
    if (conditions.detached && !signal.aborted) return conditions.detached;
  }
  return null;
}

/** Gives an error once nothing at all has happened for long; null when the signal ends first. */
export async function stall({ changes }: LiveStatus, signal: AbortSignal): Promise<FramecapError | null> {
  for (let looks = 0; await until(changes, () => looks++ > 0, { signal, timeout: STALL_TIMEOUT }); ) looks = 0;
  return signal.aborted ? null : new FramecapError('TIMEOUT', 'The phone is connected, but sends nothing.');
}
