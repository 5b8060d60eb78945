import type { Phone } from '@framecap/shared/model/session';
import { until } from '../runtime/waiting.ts';
import type { AdbServer } from './adb/adb-server.ts';
import { AdbShell } from './adb/adb-shell.ts';
import { isNetworkAddress } from './identity.ts';
import type { Roster } from './roster.ts';

const REDIAL_EVERY = 3000;

/** One physical phone, through whatever transports it comes and goes on. */
export class PhoneHandle extends AdbShell {
  readonly identity: Phone;
  readonly #roster: Roster;
  readonly #redial: (address: string, signal: AbortSignal) => Promise<void>;
  #lastSerial: string;

  constructor(
    identity: Phone,
    server: AdbServer,
    roster: Roster,
    redial: (address: string, signal: AbortSignal) => Promise<void>,
  ) {
    super(server, () => roster.bestSerialOf(identity.hardwareId));
    this.identity = identity;
    this.#roster = roster;
    this.#redial = redial;
    this.#lastSerial = identity.serial;
  }

  /** The serial that it is listed under, or was last. */
  get serial(): string {
    this.#lastSerial = this.#roster.serialsOf(this.identity.hardwareId)[0] ?? this.#lastSerial;
    return this.#lastSerial;
  }

  get present(): boolean {
    return this.#roster.serialsOf(this.identity.hardwareId).length > 0;
  }

  /** Resolves when the phone is there, or the signal ends. */
  async whenPresent(signal: AbortSignal): Promise<void> {
    await until(this.#roster.changes, () => this.present, { signal });
  }

  /** The same, but dials a wireless phone's address meanwhile: adb gives up on it, and forgets it at a restart. */
  async bringBack(signal: AbortSignal): Promise<void> {
    while (!(await until(this.#roster.changes, () => this.present, { signal, timeout: REDIAL_EVERY }))) {
      if (signal.aborted) return;
      if (isNetworkAddress(this.serial)) void this.#redial(this.serial, signal);
    }
  }
}
