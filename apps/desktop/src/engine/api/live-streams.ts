import type { ServerResponse } from 'node:http';
import { EVENTS_URL, PREVIEWS_URL } from '@framecap/shared/api/urls';
import type { PreviewHeader } from '@framecap/shared/model/capture';
import type { EngineEvent } from '@framecap/shared/model/events';
import { encodeGreeting, encodeMessage } from '@framecap/shared/wire/codec';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { Hono } from 'hono';
import type { Channel } from '../runtime/channel.ts';
import type { NodeEnv } from './guard.ts';

const KEEP_ALIVE_MS = 15_000;
/** A reader this far behind has stopped reading. It is dropped, so that it cannot fill the engine's memory. */
const MAX_UNREAD_EVENT_BYTES = 16 * 1024 * 1024;

export interface LiveSources {
  events: Channel<EngineEvent>;
  watchPreviews(listener: (header: PreviewHeader, image: Uint8Array) => void, signal: AbortSignal): void;
  /** Keeps an engine that a command hosts from closing, until the signal. Throws if it is closing already. */
  hold(signal: AbortSignal): void;
}

export function liveStreams(sources: LiveSources): Hono<NodeEnv> {
  return new Hono<NodeEnv>()
    .get(EVENTS_URL, ({ env, req }) => {
      const signal = whenClosed(env.outgoing);
      if (req.query('hold') !== undefined) sources.hold(signal);
      beginStream(env.outgoing, 'application/x-ndjson');
      sendEvents(env.outgoing, sources, signal);
      return RESPONSE_ALREADY_SENT;
    })
    .get(PREVIEWS_URL, ({ env }) => {
      beginStream(env.outgoing, 'application/octet-stream');
      sendPreviews(env.outgoing, sources, whenClosed(env.outgoing));
      return RESPONSE_ALREADY_SENT;
    });
}

function whenClosed(response: ServerResponse): AbortSignal {
  const closed = new AbortController();
  if (response.destroyed) closed.abort();
  response.once('close', () => closed.abort());
  return closed.signal;
}

function beginStream(response: ServerResponse, type: string): void {
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' });
  response.flushHeaders();
}

function sendEvents(response: ServerResponse, { events }: LiveSources, signal: AbortSignal): void {
  if (signal.aborted) return;
  events.subscribe((event) => {
    if (response.writableLength > MAX_UNREAD_EVENT_BYTES) response.destroy();
    else response.write(`${JSON.stringify(event)}\n`);
  }, signal);
  const keepAlive = setInterval(() => response.write('\n'), KEEP_ALIVE_MS);
  signal.addEventListener('abort', () => clearInterval(keepAlive));
}

/** While the reader is behind, only each capture's newest image is kept: the preview skips rather than lags. */
function sendPreviews(response: ServerResponse, sources: LiveSources, signal: AbortSignal): void {
  const waiting = new Map<string, [PreviewHeader, Uint8Array]>();
  const flush = (): void => {
    for (const [sessionId, [header, image]] of waiting) {
      if (response.writableNeedDrain) return;
      waiting.delete(sessionId);
      response.write(encodeMessage(header, image));
    }
  };
  response.write(encodeGreeting());
  response.on('drain', flush);
  sources.watchPreviews((header, image) => {
    waiting.set(header.sessionId, [header, image]);
    flush();
  }, signal);
}
