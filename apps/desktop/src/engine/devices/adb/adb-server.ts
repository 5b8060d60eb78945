import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Client } from '@devicefarmer/adbkit';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import { withDeadline } from '../../runtime/waiting.ts';
import { type ServerAddress, serverAddress } from './server-address.ts';

export const ADB_TIMEOUT = 10_000;
const START_TIMEOUT = 30_000;

/** The one place where adbkit clients are made, so that every socket has a signal and an error listener. */
export class AdbServer {
  readonly #env: NodeJS.ProcessEnv;

  constructor(env: NodeJS.ProcessEnv) {
    this.#env = env;
  }

  get address(): ServerAddress {
    return serverAddress(this.#env);
  }

  /** A client whose sockets are destroyed when the signal ends. */
  async client(signal: AbortSignal): Promise<Client> {
    const { Client } = await import('@devicefarmer/adbkit');
    signal.throwIfAborted();
    // With no binary adbkit cannot start a server itself, which it would do with no deadline and for remote hosts too.
    const client = new Client({ port: 0, bin: '' });
    // adbkit hands these options to net.connect as they are.
    Object.assign(client.options, this.address.socket, { signal, keepAlive: true, keepAliveInitialDelay: 5000 });
    // The same error also reaches whoever reads the socket.
    return client.on('error', () => {});
  }

  /** One exchange with the server, under a deadline. Its sockets are closed afterwards. */
  call<Value>(
    exchange: (client: Client) => Promise<Value>,
    { signal, timeout = ADB_TIMEOUT }: { signal?: AbortSignal | undefined; timeout?: number } = {},
  ): Promise<Value> {
    return withDeadline({ timeout, signal, late: () => this.silence() }, async (scope) =>
      exchange(await this.client(scope)),
    );
  }

  silence(): FramecapError {
    return new FramecapError(
      'TIMEOUT',
      `The adb server at ${this.address.label} does not answer. End its process, or run "adb kill-server".`,
    );
  }

  async start(binary: string, signal: AbortSignal): Promise<void> {
    await promisify(execFile)(binary, ['start-server'], {
      env: this.#env,
      signal,
      timeout: START_TIMEOUT,
      windowsHide: true,
    });
  }
}

/** Nothing listens: adbkit has then tried to run the empty name that it was given as a binary. */
export function isRefusal(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ERR_INVALID_ARG_VALUE' || code === 'ENOENT';
}

/** What adb said, without adbkit's wrapping. */
export function adbWords(error: unknown): string {
  return isRefusal(error) ? 'the adb server is not running' : messageOf(error).replace(/^Failure: '(.*)'$/s, '$1');
}
