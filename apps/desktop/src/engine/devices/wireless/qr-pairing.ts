import { randomBytes } from 'node:crypto';
import { FramecapError } from '@framecap/shared/errors';
import { rest, withDeadline } from '../../runtime/waiting.ts';
import { failure, type Wireless } from './wireless.ts';

const SCAN_TIMEOUT = 120_000;
const CONNECT_TIMEOUT = 20_000;
const LOOK_EVERY = 500;
const MAX_OPEN_CODES = 16;

/** A phone that scans the code announces a pairing service under the code's name, which the adb server sees. */
export class QrPairing {
  readonly #wireless: Wireless;
  readonly #passwords = new Map<string, string>();

  constructor(wireless: Wireless) {
    this.#wireless = wireless;
  }

  start(): { id: string; qrText: string } {
    const id = `framecap-${randomBytes(5).toString('hex')}`;
    const password = randomBytes(8).toString('hex');
    this.#passwords.set(id, password);
    for (const old of [...this.#passwords.keys()].slice(0, -MAX_OPEN_CODES)) this.#passwords.delete(old);
    return { id, qrText: `WIFI:T:ADB;S:${id};P:${password};;` };
  }

  /** Gives the address that it connected to. */
  async finish(id: string, signal?: AbortSignal): Promise<string> {
    const password = this.#passwords.get(id);
    if (!password) throw new FramecapError('NOT_FOUND', 'This QR code is no longer valid. Show a new one.');
    const pairing = await this.#discover('pairing', (name) => name === id, {
      signal,
      timeout: SCAN_TIMEOUT,
      message: 'No phone scanned the code. Keep both on one network, or pair with a code instead.',
    });
    const guid = await this.#wireless.pair(pairing, password, signal);
    this.#passwords.delete(id);
    const isThePhone = (name: string, address: string): boolean =>
      guid ? name.startsWith(guid) : hostOf(address) === hostOf(pairing);
    const address = await this.#discover('connect', isThePhone, {
      signal,
      timeout: CONNECT_TIMEOUT,
      message: 'The phone is paired, but did not announce itself. Connect by the address under "Wireless debugging".',
    });
    return this.#wireless.connect(address, signal);
  }

  #discover(
    kind: 'pairing' | 'connect',
    matches: (name: string, address: string) => boolean,
    { message, ...limits }: { signal: AbortSignal | undefined; timeout: number; message: string },
  ): Promise<string> {
    return withDeadline({ ...limits, late: () => new FramecapError('TIMEOUT', message) }, async (scope) => {
      for (; ; await rest(LOOK_EVERY, scope)) {
        const services = await this.#wireless.ask('host:mdns:services', scope).catch((error: unknown) => {
          throw failure(error, 'Looking for the phone failed', 'Pair with a code instead.');
        });
        for (const line of services.split('\n')) {
          const [name = '', type = '', address = ''] = line.trim().split('\t');
          if (type.startsWith(`_adb-tls-${kind}.`) && matches(name, address)) return address;
        }
      }
    });
  }
}

function hostOf(address: string): string {
  return address.slice(0, address.lastIndexOf(':'));
}
