import { type Api, createApiClient } from '@framecap/shared/api/client';
import { readEventLines } from '@framecap/shared/api/event-lines';
import { EVENTS_URL } from '@framecap/shared/api/urls';
import type { EngineEvent } from '@framecap/shared/model/events';
import type { EngineAddress } from '../../engine/host/ownership.ts';
import { Channel } from '../../engine/runtime/channel.ts';

const ANSWER_MS = 10_000;

/** A command's connection to an engine, its own or another's. */
export interface Link extends EngineAddress, Disposable {
  api: Api;
  events: Channel<EngineEvent>;
  /** Aborts when the engine goes away, or the link is closed. */
  gone: AbortSignal;
}

/** Null if the engine does not answer. With `hold`, an engine that a command hosts stays until the link is closed. */
export async function openLink(address: EngineAddress, { hold }: { hold: boolean }): Promise<Link | null> {
  const connection = new AbortController();
  const deadline = setTimeout(() => connection.abort(), ANSWER_MS);
  const response = await fetch(`${address.origin}${EVENTS_URL}${hold ? '?hold' : ''}`, {
    headers: { authorization: `Bearer ${address.token}` },
    signal: connection.signal,
  }).catch(() => null);
  clearTimeout(deadline);
  if (!response?.ok || !response.body) {
    connection.abort();
    return null;
  }
  const events = new Channel<EngineEvent>();
  const end = (): void => connection.abort();
  relay(response.body, events).then(end, end);
  const { origin, token } = address;
  return { origin, token, api: createApiClient(origin, token), events, gone: connection.signal, [Symbol.dispose]: end };
}

async function relay(body: ReadableStream<Uint8Array>, events: Channel<EngineEvent>): Promise<void> {
  for await (const event of readEventLines(body)) events.publish(event);
}
