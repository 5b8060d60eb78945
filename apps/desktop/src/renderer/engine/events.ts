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
  return followStream(EVENTS_URL, { connect: readLines, onState: connection.set }, signal);
}

function readLines(): (chunk: Uint8Array) => void {
  const decoder = new TextDecoder();
  let unfinished = '';
  return (chunk) => {
    const lines = (unfinished + decoder.decode(chunk, { stream: true })).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines.filter(Boolean)) {
      const event = JSON.parse(line) as EngineEvent;
      for (const listener of listeners) listener(event);
    }
  };
}
