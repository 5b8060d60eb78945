import type { Capture } from '@framecap/shared/model/capture';
import { STOP_REASON_TEXT } from '@framecap/shared/model/reasons';
import type { Session } from '@framecap/shared/model/session';
import { formatClock, formatCount, formatSize } from '@framecap/shared/text/format';

export function describeProgress({
  frameCount,
  elapsed,
  framesPerSecond,
  bytes,
  skippedTicks,
  backlog,
}: Capture): string {
  const parts = [
    formatCount(frameCount, 'frame'),
    formatClock(elapsed),
    `${framesPerSecond.toFixed(1)}/s`,
    formatSize(bytes),
  ];
  if (skippedTicks > 0) parts.push(`${skippedTicks} skipped`);
  if (backlog > 0) parts.push(`${backlog} to catch up`);
  return parts.join('  ');
}

export function describeSession({ id, name, state, frameCount, duration, bytes, stopReason }: Session): string {
  const ending = stopReason ? STOP_REASON_TEXT[stopReason] : `It is ${state}`;
  return `"${name}": ${formatCount(frameCount, 'frame')}, ${formatClock(duration)}, ${formatSize(bytes)}. ${ending}.\nSession ${id}`;
}
