import { FramecapError } from '@framecap/shared/errors';
import { type AdbServer, adbWords } from '../adb/adb-server.ts';
import { isNetworkAddress } from '../identity.ts';

const NETWORK_TIMEOUT = 30_000;
const DEFAULT_PORT = 5555;
const ADDRESS = /^(\[[\w:.%]+\]|[\w.-]+)(?::(\d{1,5}))?$/;

/** Wireless debugging, as `adb pair`, `adb connect` and `adb disconnect` do it. */
export class Wireless {
  readonly #server: AdbServer;
  /** Addresses not to dial unasked: those being dialled, and those that the user disconnected. */
  readonly #dialling = new Set<string>();
  readonly #dropped = new Set<string>();

  constructor(server: AdbServer) {
    this.#server = server;
  }

  /** Gives the phone's name in mDNS, if the server tells it. */
  async pair(address: string, code: string, signal?: AbortSignal): Promise<string | undefined> {
    const target = checkedAddress(address);
    try {
      const paired = await this.#server.call((client) => client.pair(target, code), {
        signal,
        timeout: NETWORK_TIMEOUT,
      });
      return paired.guid;
    } catch (error) {
      throw failure(
        error,
        `Pairing with ${target} failed`,
        'Use the address and code of the open pairing dialog: both change each time, and the port is not the one for connecting.',
      );
    }
  }

  /** Gives the serial under which adb lists the phone. */
  async connect(address: string, signal?: AbortSignal): Promise<string> {
    const target = checkedAddress(address, DEFAULT_PORT);
    this.#dropped.delete(target);
    try {
      const answer = await this.ask(`host:connect:${target}`, signal);
      if (!/^(already )?connected to /.test(answer)) throw new Error(answer);
      return target;
    } catch (error) {
      throw failure(
        error,
        `Connecting to ${target} failed`,
        'Pair first, use the address under "Wireless debugging", and keep both on one network.',
      );
    }
  }

  async disconnect(serial: string): Promise<void> {
    if (isNetworkAddress(serial)) this.#dropped.add(serial);
    await this.ask(`host:disconnect:${serial}`).catch((error: unknown) => {
      throw failure(error, `Disconnecting ${serial} failed`, 'Only a wireless phone can be disconnected.');
    });
  }

  /** Tries an address that worked before. A failure only means that the phone is still away. */
  async redial(address: string, signal: AbortSignal): Promise<void> {
    if (this.#dropped.has(address) || this.#dialling.has(address)) return;
    this.#dialling.add(address);
    await this.connect(address, signal).catch(() => {});
    this.#dialling.delete(address);
  }

  /** A host service with one answer. adbkit's own `connect` cuts IPv6 addresses, and it has no mDNS query. */
  ask(service: string, signal?: AbortSignal): Promise<string> {
    return this.#server.call(
      async (client) => {
        const connection = await client.connection();
        const request = Buffer.from(service);
        connection.write(Buffer.concat([Buffer.from(request.length.toString(16).padStart(4, '0')), request]));
        const { parser } = connection;
        if ((await parser.readAscii(4)) !== 'OKAY') await parser.readError();
        return (await parser.readValue()).toString();
      },
      { signal, timeout: NETWORK_TIMEOUT },
    );
  }
}

function checkedAddress(address: string, defaultPort?: number): string {
  const [, host, portText] = ADDRESS.exec(address) ?? [];
  const port = portText ? Number(portText) : defaultPort;
  if (host && port && port <= 65_535) return `${host}:${port}`;
  throw new FramecapError(
    'BAD_REQUEST',
    `"${address}" is not an address. Write it as the phone shows it, such as 192.168.1.20:37099.`,
  );
}

export function failure(error: unknown, what: string, remedy: string): FramecapError {
  if (error instanceof FramecapError) return error;
  const words = adbWords(error).trim().replace(/\.$/, '');
  if (words.includes('unknown host service')) {
    return new FramecapError(
      'NOT_SUPPORTED',
      `${what}: this adb is too old. Update platform-tools to version 30 or later.`,
    );
  }
  return new FramecapError('DEVICE_UNAVAILABLE', `${what}: ${words}. ${remedy}`, { cause: error });
}
