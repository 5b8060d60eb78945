import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../until.ts';
import { Connection, type Device } from './connection.ts';
import { listenOn, listenOnFreePort } from './loopback.ts';
import type { AdbServer } from './server.ts';

const REJOIN_PERIOD = 100;

/** One way from the adb server to the phone, like a cable. adb lists it under its loopback address. */
export class Transport {
  readonly serial: string;
  readonly #listener: Server;
  readonly #port: number;
  readonly #adb: AdbServer;
  readonly #device: Device;
  #connection: Connection | undefined;
  #plugged = false;
  #rejoining = false;

  static async listen(adb: AdbServer, device: Device): Promise<Transport> {
    const listener = createServer();
    return new Transport(listener, await listenOnFreePort(listener), adb, device);
  }

  private constructor(listener: Server, port: number, adb: AdbServer, device: Device) {
    this.#listener = listener.on('connection', (socket) => void this.#accept(socket));
    this.#adb = adb;
    this.#device = device;
    this.#port = port;
    this.serial = `127.0.0.1:${port}`;
  }

  async plug(): Promise<void> {
    const wasPlugged = this.#plugged;
    this.#plugged = true;
    if (!wasPlugged && !this.#listener.listening) await listenOn(this.#listener, this.#port);
    void this.#rejoin();
    await this.listed();
  }

  /** Resolves once adb lists the phone as ready or as unauthorized, whichever it is. */
  listed(): Promise<void> {
    const line = `${this.serial}\t${this.#device.isAuthorized() ? 'device' : 'unauthorized'}`;
    const isListed = async () => (await this.#adb.request('host:devices'))?.includes(line) ?? false;
    return until(`adb to list "${line}"`, async () => (await isListed()) && this.#connection !== undefined);
  }

  /** The link dies and adb goes on listing the phone, as offline. */
  sever(): void {
    this.#plugged = false;
    this.#listener.close();
    this.#connection?.close();
    this.#connection = undefined;
  }

  async unplug(): Promise<void> {
    this.sever();
    await this.#adb.request(`host:disconnect:${this.serial}`);
  }

  greet(): void {
    this.#connection?.greet();
  }

  resetStreams(): void {
    this.#connection?.resetStreams();
  }

  async #accept(socket: Socket): Promise<void> {
    // The server dials even a phone that it has already, and then hangs up without a word. That must not end the link.
    await once(socket, 'readable').catch(() => {});
    if (!this.#plugged || socket.readableLength === 0) return void socket.destroy();
    this.#connection?.close();
    const connection = new Connection(socket, this.#device);
    this.#connection = connection;
    await connection.serve();
    if (this.#connection !== connection) return;
    this.#connection = undefined;
    await this.#rejoin();
  }

  /** A new adb server finds a USB phone by itself, but must be told of this one. */
  async #rejoin(): Promise<void> {
    if (this.#rejoining) return;
    this.#rejoining = true;
    while (this.#plugged && !this.#connection) {
      const reply = await this.#adb.request(`host:connect:${this.serial}`);
      if (this.#connection) break;
      // The server would retry a lost connection by itself, but only after seconds.
      if (reply?.startsWith('already')) await this.#adb.request(`host:disconnect:${this.serial}`);
      await sleep(reply ? 10 : REJOIN_PERIOD);
    }
    this.#rejoining = false;
  }
}
