import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import type { NodeEnv } from './guard.ts';

const LAST_ANSWERS_MS = 200;
const STILL_WORKING_MS = 60_000;

export interface Listener {
  origin: string;
  close(): Promise<void>;
}

/** Serves the app on loopback only, at the first of the ports that is free. */
export async function listen(app: Hono<NodeEnv>, ports: number[]): Promise<Listener> {
  // Clients reuse idle connections; closing one first would race with their next request.
  const server = createServer({ keepAliveTimeout: 0 }, getRequestListener(app.fetch));
  server.prependListener('request', sayStillWorking);
  await bind(server, ports);
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      // Event streams never end by themselves.
      const cutOff = setTimeout(() => server.closeAllConnections(), LAST_ANSWERS_MS);
      await once(server.close(), 'close');
      clearTimeout(cutOff);
    },
  };
}

/**
 * Node's fetch gives up after five silent minutes, and checking a large library takes longer. Only clients that ask are
 * told, as some take any interim answer for the final one.
 */
function sayStillWorking({ headers }: IncomingMessage, response: ServerResponse): void {
  if (headers.prefer !== 'processing') return;
  const reminder = setInterval(() => response.headersSent || response.writeProcessing(), STILL_WORKING_MS);
  response.once('close', () => clearInterval(reminder));
}

async function bind(server: Server, [port = 0, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (others.length > 0) return bind(server, others);
    throw new FramecapError(
      'CONFLICT',
      `Port ${port} cannot be used (${messageOf(error)}). Choose another with --port.`,
    );
  }
}
