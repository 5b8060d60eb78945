import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { apkFile } from '../../scripts/agent/paths.ts';
import type { StreamHandler } from './adb/connection.ts';
import { Link } from './adb/link.ts';
import type { AdbServer } from './adb/server.ts';
import { openService } from './adb/services.ts';
import { Agent, type Inspection } from './agent/agent.ts';
import { installApk } from './agent/installation.ts';
import type { SpooledFrame } from './agent/spool-witness.ts';
import { PhoneFiles } from './files.ts';
import { LogBuffer, type LogLine } from './log.ts';
import { rotateScreen, type Screen } from './screens/screen.ts';
import { type Consent, initialState, type PhoneSetup, type PhoneState, type ResizeSignal } from './state.ts';

export interface PhoneOptions extends Partial<PhoneSetup> {
  adb: AdbServer;
  /** False leaves the phone asking whether to allow USB debugging. */
  authorized?: boolean;
  agentInstalled?: boolean;
  /** Starts the agent's JVM now, so that the first `am` answers as quickly as a phone's. */
  warm?: boolean;
  /** Needed for `spooledFrames`. */
  recordSpool?: boolean;
}

/** A phone on an adb server, and what its user and its surroundings can do to it. */
export class Phone {
  readonly state: PhoneState;
  readonly files: PhoneFiles;
  readonly link: Link;
  readonly agent: Agent;
  readonly logBuffer = new LogBuffer();
  /** Every shell line that it was sent. */
  readonly commands: string[] = [];
  readonly #folder: string;

  constructor(options: PhoneOptions, folder: string) {
    this.#folder = folder;
    this.state = initialState(options);
    this.files = new PhoneFiles(folder);
    this.agent = new Agent(this, folder, options.recordSpool ?? false);
    const banner = () =>
      `device::ro.product.name=simulated;ro.product.model=${this.state.model};ro.product.device=simulated;features=shell_v2,cmd`;
    this.link = new Link(options.adb, { banner, open: (name) => openService(this, name) }, options.authorized ?? true);
  }

  /** The name under which adb lists it. */
  get serial(): string {
    return this.link.serial;
  }

  /** `ro.serialno`, the same on every transport. */
  get serialno(): string {
    return this.state.serialno;
  }

  /** The phone's wall clock. */
  now(): number {
    return Date.now() + this.state.clockOffset;
  }

  /** A screen of another size is a fold or a rotation, announced in this order. */
  async show(screen: Screen, order?: ResizeSignal[]): Promise<void> {
    this.state.screen = screen;
    await this.agent.sync(order);
  }

  /** Turns the phone on its side, or back. */
  async rotate(order?: ResizeSignal[]): Promise<void> {
    const screen = await rotateScreen(this.state.screen, this.state.rotation === 0 ? 270 : 90);
    this.state.rotation = 1 - this.state.rotation;
    await this.show(screen, order);
  }

  /** Raises the lock screen and leaves the display on. From Android 15 this ends a projection. */
  lock(): Promise<void> {
    return this.change({ locked: true });
  }

  unlock(): Promise<void> {
    return this.change({ locked: false, unlockedSinceBoot: true });
  }

  setScreenOn(screenOn: boolean): Promise<void> {
    return this.change({ screenOn });
  }

  setSecure(secure: boolean): Promise<void> {
    return this.change({ secure });
  }

  setConsent(consent: Consent): Promise<void> {
    return this.change({ consent });
  }

  setFreeBytes(freeBytes: number): Promise<void> {
    return this.change({ freeBytes });
  }

  jumpClock(milliseconds: number): Promise<void> {
    return this.change({ clockOffset: this.state.clockOffset + milliseconds });
  }

  async change(changes: Partial<PhoneState>): Promise<void> {
    Object.assign(this.state, changes);
    await this.agent.sync();
  }

  /** Waits for the dialog that the consent `hold` keeps open, and answers it. */
  async answerConsent(give: boolean): Promise<void> {
    await this.agent.waitFor('the consent dialog', ({ askingConsent }) => askingConsent);
    await this.agent.tell('answerConsent', { give });
  }

  /** As the status bar's chip does, or another app that starts to project. */
  async stopProjection(): Promise<void> {
    await this.agent.tell('stopProjection');
  }

  /** Android 15's six hours a day for the link's service run out, until the agent shows an activity or restarts. */
  async timeOutServices(): Promise<void> {
    await this.agent.tell('timeOutServices');
  }

  async pressNotificationAction(label: string): Promise<void> {
    const isOffered = ({ notifications }: Inspection) => notifications.some(({ actions }) => actions.includes(label));
    await this.agent.waitFor(`the notification action "${label}"`, isOffered);
    await this.agent.tell('press', { label });
  }

  /** The phone returns locked, and no app can start until `unlock`. */
  async reboot(): Promise<void> {
    await Promise.all([this.link.unplug(), this.agent.kill()]);
    this.logBuffer.lines.length = 0;
    await this.change({ locked: true, unlockedSinceBoot: false, screenOn: true });
    await this.link.plug();
  }

  inspect(): Promise<Inspection> {
    return this.agent.inspect();
  }

  /** Every frame that the agent spooled, read from its files and not from the wire. */
  async spooledFrames(): Promise<SpooledFrame[]> {
    return this.agent.spooledFrames();
  }

  /** Puts a handler in the agent's place. No JVM starts while it is there; undefined takes it away. */
  serveAgentSocket(handler: StreamHandler | undefined): void {
    this.agent.standIn = handler;
  }

  log(line: Partial<LogLine> & { message: string }): void {
    this.logBuffer.add({ level: 'I', tag: 'App', pid: 4321, time: this.now(), ...line });
  }

  writeFile(pathOrUri: string, bytes: Uint8Array): void {
    if (pathOrUri.startsWith('content://')) this.files.content.set(pathOrUri, Buffer.from(bytes));
    else this.files.writeAsSystem(pathOrUri, bytes);
  }

  async close(): Promise<void> {
    await Promise.all([this.link.close(), this.agent.close()]);
    await rm(this.#folder, { recursive: true, force: true });
  }
}

export async function startPhone(options: PhoneOptions): Promise<Phone> {
  const phone = new Phone(options, await mkdtemp(join(tmpdir(), 'framecap-phone-')));
  try {
    if (options.agentInstalled) await installApk(phone, await readFile(apkFile));
    if (options.warm) await phone.agent.warmUp();
    await phone.link.addTransport();
    return phone;
  } catch (error) {
    await phone.close();
    throw error;
  }
}
