import { isBusy, taskbarProgress } from '@framecap/shared/model/activity';
import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { orpc } from '../engine/api.ts';
import { useCaptures } from '../engine/queries.ts';

/** Does in a browser what the shell does for the window: shows progress, and holds off sleep. */
export function TabIndicators(): null {
  const captures = useCaptures().data ?? [];
  const transfers = useQuery(orpc.transfers.list.queryOptions()).data ?? [];
  const busy = isBusy({ captures, transfers });
  const [share, { mode }] = taskbarProgress({ captures, transfers });
  useEffect(() => (busy ? stayAwake() : undefined), [busy]);
  useEffect(() => (busy ? showInIcon(share, mode === 'paused') : undefined), [busy, share, mode]);
  return null;
}

/** The browser drops the lock when the tab is hidden, and may refuse it, as on a low battery. */
function stayAwake(): () => void {
  let lock: Promise<WakeLockSentinel | null> | undefined;
  const request = (): void => {
    if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => null);
  };
  request();
  document.addEventListener('visibilitychange', request);
  return () => {
    document.removeEventListener('visibilitychange', request);
    void lock?.then((held) => held?.release());
  };
}

/** A dot, inside a ring that fills if the end is known. */
function showInIcon(share: number, paused: boolean): (() => void) | undefined {
  const link = document.querySelector<HTMLLinkElement>('link[rel="icon"]');
  if (!link) return;
  const usual = link.href;
  const colour = paused ? '#c98500' : '#e5404a';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-16 -16 32 32" fill="none" stroke-width="4">
    <circle r="7" fill="${colour}"/><circle r="13" stroke="#8886"/>
    <circle r="13" stroke="${colour}" pathLength="1" stroke-dasharray="${share} 1" transform="rotate(-90)"/></svg>`;
  link.href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return () => {
    link.href = usual;
  };
}
