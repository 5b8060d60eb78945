import type { Device } from '@framecap/shared/model/device';
import type { Phone } from '@framecap/shared/model/session';
import { Channel } from '../runtime/channel.ts';
import { backOff, rest } from '../runtime/waiting.ts';
import type { Listing } from './adb/tracker.ts';
import { adviceFor, shortState } from './advice.ts';
import { isWireless } from './identity.ts';

interface Transport {
  serial: string;
  adbState: string;
  /** `device` only once the phone behind it has said who it is. */
  state: string;
  gone: AbortController;
}

export type Identify = (serial: string, signal: AbortSignal) => Promise<Phone>;

/** Turns adb's transports into phones: one phone may be on a cable and on Wi-Fi at once. */
export class Roster {
  readonly changes = new Channel<void>();
  readonly #identify: Identify;
  readonly #transports = new Map<string, Transport>();
  /** Who was last seen at each serial. It outlasts the transport, so that an old serial still finds its phone. */
  readonly #phones = new Map<string, Phone>();

  constructor(identify: Identify) {
    this.#identify = identify;
  }

  update(listing: Listing): void {
    for (const [serial, transport] of this.#transports) {
      if (listing.get(serial) === transport.adbState) continue;
      transport.gone.abort();
      this.#transports.delete(serial);
    }
    for (const [serial, adbState] of listing) {
      if (this.#transports.has(serial)) continue;
      const state = adbState === 'device' ? 'connecting' : shortState(adbState);
      const transport = { serial, adbState, state, gone: new AbortController() };
      this.#transports.set(serial, transport);
      if (adbState === 'device') void this.#greet(transport);
    }
    this.changes.publish();
  }

  /** Whether a first answer is awaited from this transport, or from any. */
  isGreeting(serial?: string): boolean {
    return [...this.#transports.values()].some(
      (transport) =>
        transport.adbState === 'device' &&
        transport.state === 'connecting' &&
        (serial === undefined || transport.serial === serial),
    );
  }

  phoneAt(serial: string): Phone | undefined {
    return this.#phones.get(serial);
  }

  /** The serials that reach a phone now, the longest-lived first. */
  serialsOf(hardwareId: string): string[] {
    return [...this.#transports.values()]
      .filter(({ serial, state }) => state === 'device' && this.#phones.get(serial)?.hardwareId === hardwareId)
      .map(({ serial }) => serial);
  }

  /** The cable if there is one, as it is faster. */
  bestSerialOf(hardwareId: string): string | undefined {
    const serials = this.serialsOf(hardwareId);
    return serials.find((serial) => !isWireless(serial)) ?? serials[0];
  }

  list(): Device[] {
    return [...this.#transports.values()].flatMap(({ serial, state }) => {
      const phone = this.#phones.get(serial);
      // A phone's USB serial is its serial number, which tells an unauthorised cable from a second phone.
      const hardwareId = phone?.hardwareId ?? serial;
      if ((this.serialsOf(hardwareId)[0] ?? serial) !== serial) return [];
      return {
        serial,
        hardwareId,
        model: phone?.model ?? serial,
        state,
        transport: isWireless(this.bestSerialOf(hardwareId) ?? serial) ? 'wireless' : 'usb',
        androidVersion: phone?.androidVersion ?? null,
        sdk: phone?.sdk ?? null,
        advice: adviceFor(state),
      };
    });
  }

  async #greet(transport: Transport): Promise<void> {
    const { serial, gone } = transport;
    for (let failures = 0; !gone.signal.aborted && transport.state !== 'device'; failures++) {
      const phone = await this.#identify(serial, gone.signal).catch(() => null);
      if (gone.signal.aborted) return;
      if (phone) this.#phones.set(serial, phone);
      transport.state = phone ? 'device' : 'offline';
      this.changes.publish();
      if (!phone) await rest(backOff(failures, 5000), gone.signal);
    }
  }
}
