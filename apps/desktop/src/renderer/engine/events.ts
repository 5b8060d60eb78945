import { readEventLines } from '@framecap/shared/api/event-lines';
import { EVENTS_URL } from '@framecap/shared/api/urls';
import type { EngineEvent } from '@framecap/shared/model/events';
import { useEffect, useEffectEvent } from 'react';
import { createStore } from '../ui/store.ts';
import { followStream, type StreamState } from './streams.ts';

export type EventOf<Type extends EngineEvent['type']> = Extract<EngineEvent, { type: Type }>;

export const connection = createStore<StreamState | 'connecting'>('connecting');
const listeners = new Set<(event: EngineEvent) => void>();

export function onEngineEvent(listener: (event: EngineEvent) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Calls `handle` for each event of one type while the component is rendered. */
export function useEngineEvent<Type extends EngineEvent['type']>(
  type: Type,
  handle: (event: EventOf<Type>) => void,
): void {
  const handleLatest = useEffectEvent(handle);
  useEffect(() => onEngineEvent((event) => event.type === type && handleLatest(event as EventOf<Type>)), [type]);
}

export function followEvents(signal: AbortSignal): Promise<void> {
  return followStream(EVENTS_URL, { read: publish, onState: connection.set }, signal);
}

async function publish(body: ReadableStream<Uint8Array>): Promise<void> {
  for await (const event of readEventLines(body)) {
    for (const listener of listeners) listener(event);
  }
}
