import { join } from 'node:path';
import type { Phone, Session } from '@framecap/shared/model/session';
import type { Devices } from '../devices/devices.ts';
import type { PhoneHandle } from '../devices/phone-handle.ts';
import { Channel } from '../runtime/channel.ts';
import { backOff, rest, until } from '../runtime/waiting.ts';
import type { Connection } from '../sources/agent/link/connect.ts';
import { dropHeld, stopHeld, visitAgent } from '../sources/agent/maintenance.ts';
import { setProjectionMode } from '../sources/agent/setup/app-op.ts';
import { type Leftover, readLeftovers, writeLeftovers } from './leftover-file.ts';
import type { CaptureParts } from './parts.ts';

const MAX_RETRY_WAIT = 5000;
const PATIENCE = 5000;
const NOTHING = { session: false, appOp: null, stop: false, unwanted: false };

interface Tidying {
  phone: PhoneHandle;
  /** Since the phone was last away. */
  failures: number;
}

/**
 * What captures have left on phones: a granted app-op, or a session that nobody follows any more. It is written down
 * before it is done, and undone when the capture is over and the phone is there, even after a restart.
 */
export class Leftovers {
  readonly #parts: CaptureParts;
  readonly #devices: Devices;
  readonly #collect: (session: Session) => void;
  readonly #file: string;
  readonly #entries: Map<string, Leftover>;
  readonly #tidying = new Map<string, Tidying>();
  readonly #collected = new Set<string>();
  readonly #changes = new Channel<void>();
  readonly #closed = new AbortController();

  /** `collect` fetches the rest of a session that the user ended while its phone was away. */
  constructor(parts: CaptureParts, devices: Devices, collect: (session: Session) => void) {
    this.#parts = parts;
    this.#devices = devices;
    this.#collect = collect;
    this.#file = join(parts.surroundings.home, 'leftovers', `${encodeURIComponent(parts.library.id)}.json`);
    this.#entries = readLeftovers(this.#file);
  }

  get entries(): ReadonlyMap<string, Leftover> {
    return this.#entries;
  }

  note(sessionId: string, phone: Phone, change: Partial<Leftover>): void {
    const entry = { ...NOTHING, ...this.#entries.get(sessionId), ...change, phone };
    if (entry.session || entry.appOp) this.#entries.set(sessionId, entry);
    else if (!this.#entries.delete(sessionId)) return;
    try {
      writeLeftovers(this.#file, this.#entries);
    } catch (error) {
      this.#parts.surroundings.log.warn(`${this.#file} could not be written`, error);
    }
  }

  /** Begins to undo what a capture left, now that it is over. */
  release(sessionId: string): void {
    const entry = this.#entries.get(sessionId);
    if (!entry || this.#tidying.has(sessionId)) return;
    const tidying = { phone: this.#devices.handleOf(entry.phone), failures: 0 };
    this.#tidying.set(sessionId, tidying);
    void this.#tidyUntilDone(sessionId, tidying).then((remainder) => {
      this.#tidying.delete(sessionId);
      if (remainder && !this.#closed.signal.aborted) this.#collect(remainder);
      this.#changes.publish();
    });
  }

  /** Waits a while for the tidying of a phone that is there, unless it keeps failing. */
  async settle(hardwareId: string, timeout: number = PATIENCE): Promise<void> {
    const busy = ({ phone, failures }: Tidying): boolean =>
      phone.identity.hardwareId === hardwareId && phone.present && failures < 2;
    await until(this.#changes, () => ![...this.#tidying.values()].some(busy), { timeout });
  }

  async close(): Promise<void> {
    this.#closed.abort();
    await until(this.#changes, () => this.#tidying.size === 0);
  }

  async #tidyUntilDone(sessionId: string, tidying: Tidying): Promise<Session | null> {
    const { signal } = this.#closed;
    const { log } = this.#parts.surroundings;
    const { phone } = tidying;
    for (; !signal.aborted; await rest(backOff(tidying.failures, MAX_RETRY_WAIT), signal)) {
      try {
        if (!phone.present) tidying.failures = 0;
        await phone.whenPresent(signal);
        return await this.#tidy(sessionId, phone, signal);
      } catch (error) {
        tidying.failures += 1;
        if (tidying.failures === 1 && !signal.aborted) log.warn(`Tidying ${phone.serial} failed`, error);
        this.#changes.publish();
      }
    }
    return null;
  }

  async #tidy(sessionId: string, phone: PhoneHandle, signal: AbortSignal): Promise<Session | null> {
    const { appOp, session } = this.#entries.get(sessionId) ?? {};
    if (appOp) {
      await setProjectionMode(phone, appOp, signal);
      this.note(sessionId, phone.identity, { appOp: null });
    }
    if (!session) return null;
    const remainder = await visitAgent(phone, this.#parts.library.id, signal, (agent) => this.#end(agent, sessionId));
    if (!remainder) this.note(sessionId, phone.identity, { session: false });
    // Once a run, so that a session that cannot be collected can still be ended.
    if (!remainder || this.#collected.has(sessionId)) return null;
    this.#collected.add(sessionId);
    return remainder;
  }

  /** Gives the session if the library lacks some of its records. */
  async #end({ link }: Connection, sessionId: string): Promise<Session | null> {
    const { library } = this.#parts;
    const held = await stopHeld(link, sessionId);
    if (!held) return null;
    const session = library.listSessions().find(({ id }) => id === sessionId);
    if (session?.stopReason === 'interrupted') return session;
    // A session that is merely missing here may be in a copy of this library, so its frames stay on the phone.
    if (session?.stopReason || this.#entries.get(sessionId)?.unwanted) await dropHeld(link, held);
    return null;
  }
}
