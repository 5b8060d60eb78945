import { FramecapError } from '@framecap/shared/errors';
import { type AdbStatus, DEMO_SERIAL, type Device } from '@framecap/shared/model/device';
import type { Phone } from '@framecap/shared/model/session';
import type { Surroundings } from '../runtime/surroundings.ts';
import { until } from '../runtime/waiting.ts';
import { AdbServer } from './adb/adb-server.ts';
import { AdbShell } from './adb/adb-shell.ts';
import { trackTransports } from './adb/tracker.ts';
import { chooseDevice } from './choose-device.ts';
import { findAdb } from './find-adb.ts';
import { identify } from './identity.ts';
import { PhoneHandle } from './phone-handle.ts';
import type { PhoneShell } from './phone-shell.ts';
import { Roster } from './roster.ts';
import { QrPairing } from './wireless/qr-pairing.ts';
import { Wireless } from './wireless/wireless.ts';

const DEMO_DEVICE: Device = {
  serial: DEMO_SERIAL,
  model: 'Demo phone',
  state: 'device',
  hardwareId: DEMO_SERIAL,
  transport: 'demo',
  androidVersion: null,
  sdk: null,
  advice: null,
};
/** Past this, a list is given with what is known, rather than not at all. */
const SETTLE_TIMEOUT = 20_000;

export function createDevices(surroundings: Surroundings, settings: { adbPath: () => string | null }): Devices {
  return new Devices(surroundings, settings.adbPath);
}

/** The phones that adb knows. It leaves adb alone until something is asked of it. */
export class Devices {
  readonly wireless: Wireless;
  readonly qrPairing: QrPairing;
  readonly #surroundings: Surroundings;
  readonly #adbPath: () => string | null;
  readonly #server: AdbServer;
  readonly #roster: Roster;
  readonly #closed = new AbortController();
  #status: AdbStatus = { state: 'connecting', advice: null };
  #tracking: Promise<void> | undefined;
  #published = '';

  constructor(surroundings: Surroundings, adbPath: () => string | null) {
    this.#surroundings = surroundings;
    this.#adbPath = adbPath;
    this.#server = new AdbServer(surroundings.env);
    this.wireless = new Wireless(this.#server);
    this.qrPairing = new QrPairing(this.wireless);
    this.#roster = new Roster(async (serial, signal) => {
      const { output } = await new AdbShell(this.#server, () => serial).run('getprop', { signal });
      return identify(serial, output.toString());
    });
    this.#roster.changes.subscribe(() => this.#publish(), this.#closed.signal);
  }

  list(): Device[] {
    this.#track();
    return [...this.#roster.list(), DEMO_DEVICE];
  }

  adbStatus(): AdbStatus {
    this.#track();
    return this.#status;
  }

  /** Resolves once adb has listed its phones and they (or the one named) have answered, or adb has failed. */
  async ready(serial?: string): Promise<void> {
    this.#track();
    const settled = (): boolean => this.#status.state !== 'connecting' && !this.#roster.isGreeting(serial);
    await until(this.#roster.changes, settled, { signal: this.#closed.signal, timeout: SETTLE_TIMEOUT });
  }

  /** Like `ready`, for what cannot be done without the server. */
  async requireAdb(): Promise<void> {
    await this.ready();
    if (this.#status.advice) throw new FramecapError('DEVICE_UNAVAILABLE', this.#status.advice);
  }

  /** Resolves once a transport that adb has just accepted shows in the list, with the serial that it shows under. */
  async listed(serial: string): Promise<string> {
    const shownAs = (): string | undefined =>
      this.#roster.serialsOf(this.#roster.phoneAt(serial)?.hardwareId ?? serial)[0];
    await until(this.#roster.changes, () => shownAs() !== undefined, { signal: this.#closed.signal, timeout: 5000 });
    return shownAs() ?? serial;
  }

  /** The ready phone that a request means: the one named, else `ANDROID_SERIAL`, else the only one. */
  async choose(named?: string): Promise<PhoneHandle | typeof DEMO_SERIAL> {
    const serial = named ?? (this.#surroundings.env.ANDROID_SERIAL || undefined);
    if (serial === DEMO_SERIAL) return DEMO_SERIAL;
    await this.ready(serial);
    const known = serial === undefined ? undefined : this.#roster.phoneAt(serial);
    const alias = serial === undefined ? undefined : this.#roster.serialsOf(known?.hardwareId ?? serial)[0];
    const device = chooseDevice(this.#roster.list(), this.#status, alias ?? serial);
    return this.handleOf(this.#roster.phoneAt(device.serial) as Phone);
  }

  /** For a phone that may be away, such as that of an unfinished session. */
  handleOf(phone: Phone): PhoneHandle {
    this.#track();
    return new PhoneHandle(phone, this.#server, this.#roster, (address, signal) =>
      this.wireless.redial(address, signal),
    );
  }

  shellOf(serial: string): PhoneShell {
    const shell = async (): Promise<PhoneShell> => {
      const phone = await this.choose(serial);
      if (phone !== DEMO_SERIAL) return phone;
      throw new FramecapError('NOT_SUPPORTED', 'The demo phone has no shell or files. Use a real phone for this.');
    };
    return {
      run: async (script, limits) => (await shell()).run(script, limits),
      open: async (service, signal) => (await shell()).open(service, signal),
    };
  }

  async close(): Promise<void> {
    this.#closed.abort();
    await this.#tracking;
    this.#roster.update(new Map());
  }

  #track(): void {
    const { env, home } = this.#surroundings;
    this.#tracking ??= trackTransports(
      {
        server: this.#server,
        findBinary: () => findAdb({ configured: this.#adbPath(), env, home }),
        report: (status, listing) => {
          this.#status = status;
          this.#roster.update(listing);
        },
      },
      this.#closed.signal,
    );
  }

  #publish(): void {
    const event = { type: 'devicesChanged', devices: this.list(), adb: this.#status } as const;
    const states = event.devices.map(({ serial, state, transport }) => `${serial} (${transport}) ${state}`);
    const summary = `adb is ${event.adb.advice ?? event.adb.state}; ${states.join(', ')}`;
    if (summary === this.#published) return;
    this.#published = summary;
    this.#surroundings.log.info(summary);
    this.#surroundings.events.publish(event);
  }
}
