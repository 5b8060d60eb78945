import type { Capture } from '@framecap/shared/model/capture';
import { useEffect, useState } from 'react';
import { formatClock, formatCount, formatSize } from '../../ui/format.ts';

/** Slow rates read better by the minute. */
export function formatRate(framesPerSecond: number): string {
  if (framesPerSecond > 0 && framesPerSecond < 0.45) return `${Number((60 * framesPerSecond).toFixed(1))}/min`;
  return `${framesPerSecond.toFixed(1)}/s`;
}

export function useFigures(capture: Capture): Record<'Frames' | 'Elapsed' | 'Rate' | 'Size', string> {
  return {
    Frames: formatCount(capture.frameCount),
    Elapsed: formatClock(useElapsed(capture)),
    Rate: capture.state === 'capturing' ? formatRate(capture.framesPerSecond) : '–',
    Size: formatSize(capture.bytes),
  };
}

/** Runs on between the engine's reports, which are rare when frames are. */
function useElapsed({ elapsed, state }: Capture): number {
  const [ahead, setAhead] = useState({ of: elapsed, by: 0 });
  useEffect(() => {
    if (state !== 'capturing') return;
    const reportedAt = performance.now();
    const timer = setInterval(() => setAhead({ of: elapsed, by: performance.now() - reportedAt }), 1000);
    return () => clearInterval(timer);
  }, [elapsed, state]);
  return elapsed + (ahead.of === elapsed ? ahead.by : 0);
}
