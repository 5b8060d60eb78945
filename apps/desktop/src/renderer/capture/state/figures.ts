import type { Capture } from '@framecap/shared/model/capture';
import { formatClock, formatCount, formatSize } from '../../ui/format.ts';

/** Slow rates read better by the minute. */
function formatRate(framesPerSecond: number): string {
  if (framesPerSecond > 0 && framesPerSecond < 0.45) return `${Number((60 * framesPerSecond).toFixed(1))}/min`;
  return `${framesPerSecond.toFixed(1)}/s`;
}

export function figuresOf(capture: Capture): Record<'Frames' | 'Elapsed' | 'Rate' | 'Size', string> {
  return {
    Frames: formatCount(capture.frameCount),
    Elapsed: formatClock(capture.elapsed),
    Rate: capture.state === 'capturing' ? formatRate(capture.framesPerSecond) : '–',
    Size: formatSize(capture.bytes),
  };
}
