import { type EventOf, onEngineEvent } from '../../engine/events.ts';
import { createStore, useStore } from '../../ui/store.ts';

export type Poll = EventOf<'onChangeDetected'>;

export const POLLS_KEPT = 60;
const polls = createStore<ReadonlyMap<string, Poll[]>>(new Map());
const latestSessionOf = new Map<string, string>();

/** Keeps the latest comparisons of each phone's last capture, so that the plot outlives a visit to another view. */
export function trackPolls(): void {
  onEngineEvent((event) => {
    if (event.type === 'captureChanged') latestSessionOf.set(event.capture.serial, event.capture.sessionId);
    if (event.type !== 'onChangeDetected') return;
    const current = new Set(latestSessionOf.values());
    const kept = new Map([...polls.get()].filter(([sessionId]) => current.has(sessionId)));
    const earlier = polls.get().get(event.sessionId) ?? [];
    polls.set(kept.set(event.sessionId, [...earlier.slice(1 - POLLS_KEPT), event]));
  });
}

export function usePolls(sessionId: string | undefined): Poll[] {
  return useStore(polls).get(sessionId ?? '') ?? [];
}
