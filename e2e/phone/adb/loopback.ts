import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import type { Server } from 'node:net';

/**
 * Listens on a free loopback port, and gives it. The port lies below those that systems hand out by themselves, so that
 * it is still free after the listener has been away.
 */
export async function listenOnFreePort(listener: Server): Promise<number> {
  for (;;) {
    const port = randomInt(10_000, 32_000);
    try {
      await listenOn(listener, port);
      return port;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
  }
}

export async function listenOn(listener: Server, port: number): Promise<void> {
  await once(listener.listen(port, '127.0.0.1'), 'listening');
}
