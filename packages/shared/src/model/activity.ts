import type { Capture } from './capture.ts';
import type { Transfer } from './transfer.ts';

/** What the engine is doing, for the taskbar or a browser's tab. */
export interface Activity {
  captures: Capture[];
  transfers: Transfer[];
}

export const IDLE: Activity = { captures: [], transfers: [] };

/** Without a capture whose phone is away: that can wait for days, and loses nothing by a sleep or a quit. */
export function underWay({ captures, transfers }: Activity): Activity {
  return {
    captures: captures.filter(({ state }) => state !== 'disconnected'),
    transfers: transfers.filter(({ state }) => state === 'running'),
  };
}

export function isBusy(activity: Activity): boolean {
  const { captures, transfers } = underWay(activity);
  return captures.length + transfers.length > 0;
}

/** As Electron's `setProgressBar` takes it: below 0 removes the bar, and above 1 makes it indeterminate. */
export function taskbarProgress(
  activity: Activity,
): [number, { mode: 'none' | 'normal' | 'indeterminate' | 'paused' }] {
  const { captures, transfers } = underWay(activity);
  const shares =
    transfers.length > 0
      ? transfers.map(({ done, total }) => (total > 0 ? done / total : null))
      : captures.map(shareOfLimit);
  if (shares.length === 0) return [-1, { mode: 'none' }];
  const known = shares.filter((share) => share !== null);
  const slowest = known.length === shares.length ? Math.round(100 * Math.min(1, ...known)) / 100 : null;
  if (transfers.length === 0 && captures.every(({ state }) => state === 'paused'))
    return [slowest ?? 1, { mode: 'paused' }];
  return slowest === null ? [2, { mode: 'indeterminate' }] : [slowest, { mode: 'normal' }];
}

function shareOfLimit({ frameCount, elapsed, options }: Capture): number | null {
  const { frames, duration } = options.capture.limit;
  return frames || duration ? Math.max(frames ? frameCount / frames : 0, duration ? elapsed / duration : 0) : null;
}
