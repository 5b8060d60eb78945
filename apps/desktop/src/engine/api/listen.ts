import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import type { NodeEnv } from './guard.ts';

const LAST_ANSWERS_MS = 200;

export interface Listener {
  origin: string;
  close(): Promise<void>;
}

/** Serves the app on loopback only. Port 0 takes a free one. */
export async function listen(app: Hono<NodeEnv>, port: number): Promise<Listener> {
  // Clients reuse idle connections; closing one first would race with their next request.
  const server = createServer({ keepAliveTimeout: 0 }, getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new FramecapError(
      'CONFLICT',
      `Port ${port} cannot be used (${messageOf(error)}). Choose another with --port.`,
    );
  });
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
