import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import type { StreamHandler } from '../adb/connection.ts';
import type { Phone } from '../phone.ts';
import { AGENT_PACKAGE, AGENT_SOCKET, type ResizeSignal } from '../state.ts';
import { until } from '../until.ts';
import { Jvm } from './jvm.ts';
import { ScreenFiles } from './screen-files.ts';
import { type SpooledFrame, SpoolWitness } from './spool-witness.ts';

export interface Inspection {
  /** The simple class names of the running services. */
  services: string[];
  notifications: { title: string; text: string; actions: string[] }[];
  askingConsent: boolean;
  projecting: boolean;
  /** How many were made since the process started. */
  virtualDisplays: number;
  keptAwake: boolean;
}

interface Launch {
  found: boolean;
  denial?: string;
}

const NOT_RUNNING: Inspection = {
  services: [],
  notifications: [],
  askingConsent: false,
  projecting: false,
  virtualDisplays: 0,
  keptAwake: false,
};

/** The real agent's process on the simulated phone. Its files outlive it. */
export class Agent {
  /** The stack trace of each uncaught exception that ended it. */
  readonly crashes: string[] = [];
  standIn: StreamHandler | undefined;
  readonly #phone: Phone;
  readonly #folder: string;
  readonly #screens: ScreenFiles;
  readonly #witness: SpoolWitness | undefined;
  #running: Jvm | undefined;
  /** A JVM takes seconds to start where a phone's process takes none, so the next one can be started ahead. */
  #spare: Jvm | undefined;
  #closed = false;

  constructor(phone: Phone, folder: string, recordSpool: boolean) {
    this.#phone = phone;
    this.#folder = folder;
    this.#screens = new ScreenFiles(join(folder, 'screens'));
    this.#witness = recordSpool ? new SpoolWitness(phone.files) : undefined;
  }

  get pid(): number | undefined {
    return this.#running?.pid;
  }

  get isListening(): boolean {
    return this.#running?.ports[AGENT_SOCKET] !== undefined;
  }

  /** Readies the JVM for the agent's next start. Call it while the agent runs to make the start after a kill quick. */
  async warmUp(): Promise<void> {
    this.#spare ??= this.#startJvm();
    await this.#spare.ready;
  }

  /** Kills the process at once, and resolves when a new one could start without delay. */
  async kill(): Promise<void> {
    const victim = this.#running;
    if (!victim) return;
    victim.ports = {};
    await victim.kill();
    await this.warmUp().catch((error) => {
      if (!this.#closed) throw error;
    });
  }

  /** Its socket goes on accepting connections, and answers none. */
  async freeze(): Promise<void> {
    this.#running?.setFrozen(true);
  }

  async thaw(): Promise<void> {
    this.#running?.setFrozen(false);
  }

  /** Delivers an intent from the shell, starting the process if need be. */
  async launch(kind: 'startActivity' | 'startService', className: string, extras: object): Promise<Launch> {
    if (this.standIn) return { found: true };
    if (!this.#running) {
      this.#witness?.look();
      this.#running = this.#spare ?? this.#startJvm();
      this.#spare = undefined;
    }
    const jvm = this.#running;
    const [, , launch] = await Promise.all([jvm.ready, this.sync(), jvm.call<Launch>(kind, { className, extras })]);
    return launch ?? { found: true };
  }

  /** Tells a running agent's Android how the phone now is. */
  async sync(order?: ResizeSignal[]): Promise<void> {
    const { screen, ...state } = this.#phone.state;
    const { width, height } = screen;
    await this.#running?.call('state', {
      ...state,
      screen: { width, height, file: this.#screens.fileOf(screen) },
      order,
    });
  }

  async tell(type: 'answerConsent' | 'stopProjection' | 'press' | 'timeOutServices', fields?: object): Promise<void> {
    await this.#running?.call(type, fields);
  }

  async inspect(): Promise<Inspection> {
    return (await this.#running?.call<Inspection>('inspect')) ?? NOT_RUNNING;
  }

  waitFor(what: string, holds: (inspection: Inspection) => boolean): Promise<void> {
    return until(what, async () => holds(await this.inspect()));
  }

  spooledFrames(): SpooledFrame[] {
    if (!this.#witness) throw new Error('Start the phone with recordSpool: true');
    return this.#witness.frames();
  }

  /** Opens an abstract socket for adbd. Undefined when nothing listens there. */
  async connect(name: string): Promise<StreamHandler | undefined> {
    if (this.standIn && name === AGENT_SOCKET) return this.standIn;
    const port = this.#running?.ports[name];
    if (!port) return undefined;
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
    if (!(await once(socket, 'connect').catch(() => false))) return undefined;
    return (stream) => {
      // The agent deletes a frame only when the computer says so, so looking first misses none.
      stream.on('data', () => this.#witness?.look());
      stream.pipe(socket).pipe(stream);
      stream.on('close', () => socket.destroySoon());
      socket.on('close', () => stream.end());
    };
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([this.#running?.kill(), this.#spare?.kill()]);
  }

  #startJvm(): Jvm {
    if (this.#closed) throw new Error('The phone is closed');
    const jvm = new Jvm(this.#phone.state.sdk, this.#folder, (trace) => {
      this.crashes.push(trace);
      const message = `FATAL EXCEPTION: main\nProcess: ${AGENT_PACKAGE}, PID: ${jvm.pid}\n${trace}`;
      this.#phone.log({ level: 'E', tag: 'AndroidRuntime', message });
      console.error(`The agent crashed on the simulated phone:\n${trace}`);
    });
    void jvm.exited.then(() => {
      if (this.#running === jvm) this.#running = undefined;
      if (this.#spare === jvm) this.#spare = undefined;
    });
    return jvm;
  }
}
