import { setTimeout as sleep } from 'node:timers/promises';
import type { Device } from './connection.ts';
import type { AdbServer } from './server.ts';
import { Transport } from './transport.ts';

/** How far ahead of a slow link a sender may run, in ms. It absorbs the lateness of timers. */
const SLACK = 5;

/** Everything between the adb server and the phone, and the faults that it can have. */
export class Link {
  /** The rate from the phone to the computer, shared by all streams. */
  bytesPerSecond = Number.POSITIVE_INFINITY;
  readonly #adb: AdbServer;
  readonly #device: Device;
  #transports: Transport[] = [];
  #authorized: boolean;
  #busyUntil = 0;

  constructor(adb: AdbServer, phone: Pick<Device, 'banner' | 'open'>, authorized: boolean) {
    this.#adb = adb;
    this.#authorized = authorized;
    this.#device = { ...phone, isAuthorized: () => this.#authorized, pace: (limit) => this.#pace(limit) };
  }

  get serial(): string {
    return this.#transports[0]?.serial ?? '';
  }

  /** Lists the phone once more, as when it is on USB and Wi-Fi at once. Gives the new serial. */
  async addTransport(): Promise<string> {
    const transport = await Transport.listen(this.#adb, this.#device);
    this.#transports.push(transport);
    await transport.plug();
    return transport.serial;
  }

  /** Takes the phone off adb's list: the transport with this serial, or all of them. */
  async unplug(serial?: string): Promise<void> {
    const chosen = this.#transports.filter((transport) => serial === undefined || transport.serial === serial);
    await Promise.all(chosen.map((transport) => transport.unplug()));
  }

  /** Cuts the link, as lost Wi-Fi does: adb lists the phone as offline until `plug`. */
  async goOffline(): Promise<void> {
    for (const transport of this.#transports) transport.sever();
  }

  /** With `newTransport` the phone returns under another serial. */
  async plug({ newTransport = false } = {}): Promise<void> {
    if (newTransport) {
      await this.close();
      await this.addTransport();
    }
    await Promise.all(this.#transports.map((transport) => transport.plug()));
  }

  /** True is the user allowing USB debugging; false revokes it. */
  async setAuthorized(authorized: boolean): Promise<void> {
    if (authorized === this.#authorized) return;
    this.#authorized = authorized;
    if (authorized) for (const transport of this.#transports) transport.greet();
    else await this.unplug();
    await this.plug();
  }

  /** Ends every open stream, while the phone stays listed. */
  async resetStreams(): Promise<void> {
    for (const transport of this.#transports) transport.resetStreams();
  }

  async close(): Promise<void> {
    await Promise.all(this.#transports.splice(0).map((transport) => transport.unplug()));
  }

  async #pace(limit: number): Promise<number> {
    if (this.bytesPerSecond === Number.POSITIVE_INFINITY) return limit;
    const bytes = Math.min(limit, Math.ceil(this.bytesPerSecond / 20));
    const now = performance.now();
    this.#busyUntil = Math.max(this.#busyUntil, now) + (1000 * bytes) / this.bytesPerSecond;
    if (this.#busyUntil - now > SLACK) await sleep(this.#busyUntil - now - SLACK);
    return bytes;
  }
}
