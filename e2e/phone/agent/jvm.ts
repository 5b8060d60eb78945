import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { agentFolder, simulationArguments } from '../../../scripts/agent/paths.ts';
import { javaTool } from '../../../scripts/agent/run.ts';
import { isSimulationBuilt, makeScratchFolder } from '../../../scripts/agent/simulation.ts';

type HostMessage =
  | { event: 'ready' }
  | { event: 'sockets'; ports: Record<string, number> }
  | { event: 'crash'; trace: string }
  | { event: 'reply'; id: number; result?: unknown; error?: string };

const KEPT_OUTPUT = 8000;

/** One life of the agent's process: a JVM that runs `PhoneHost` and takes requests as lines of JSON. */
export class Jvm {
  /** Resolves when Android is up. The app itself starts with the first intent. */
  readonly ready: Promise<void>;
  readonly exited: Promise<void>;
  /** The loopback port behind each abstract socket. */
  ports: Record<string, number> = {};
  frozen = false;
  readonly #process: ChildProcessWithoutNullStreams;
  readonly #waiting = new Map<number, PromiseWithResolvers<unknown>>();
  #lastId = 0;
  #alive = true;

  constructor(sdk: number, phoneFolder: string, onCrash: (trace: string) => void) {
    if (!isSimulationBuilt()) throw new Error('The simulation is not built. Run: npm run agent -- --simulation');
    const scratch = makeScratchFolder(phoneFolder);
    const level = [35, 29].find((known) => known <= sdk) ?? 26;
    const child = spawn(
      javaTool('java'),
      [`-Djava.io.tmpdir=${scratch}`, `@${simulationArguments}`, String(level), phoneFolder],
      { cwd: agentFolder },
    );
    const killAtExit = () => child.kill('SIGKILL');
    const ready = Promise.withResolvers<void>();
    const exited = Promise.withResolvers<void>();
    let output = '';
    this.#process = child;
    this.ready = ready.promise;
    this.exited = exited.promise;
    ready.promise.catch(() => {});
    process.on('exit', killAtExit);
    child.on('error', ready.reject);
    child.stdin.on('error', () => {});
    child.stderr.on('data', (chunk) => {
      output = (output + chunk).slice(-KEPT_OUTPUT);
    });
    child.on('close', () => {
      this.#alive = false;
      rmSync(scratch, { recursive: true, force: true });
      process.off('exit', killAtExit);
      ready.reject(new Error(`The agent's JVM ended before it was ready:\n${output}`));
      for (const { resolve } of this.#waiting.values()) resolve(undefined);
      exited.resolve();
    });
    createInterface(child.stdout).on('line', (line) => {
      if (!line.startsWith('{')) return;
      const message = JSON.parse(line) as HostMessage;
      if (message.event === 'ready') ready.resolve();
      else if (message.event === 'sockets') this.ports = message.ports;
      else if (message.event === 'crash') onCrash(message.trace);
      else this.#settle(message);
    });
  }

  get pid(): number | undefined {
    return this.#process.pid;
  }

  /** Gives undefined when the process cannot answer. A frozen one still acts on the request once it thaws. */
  async call<Result>(type: string, fields: object = {}): Promise<Result | undefined> {
    if (!this.#alive) return undefined;
    const id = ++this.#lastId;
    this.#process.stdin.write(`${JSON.stringify({ id, type, ...fields })}\n`);
    if (this.frozen) return undefined;
    const reply = Promise.withResolvers<unknown>();
    this.#waiting.set(id, reply);
    return (await reply.promise) as Result | undefined;
  }

  setFrozen(frozen: boolean): void {
    this.frozen = frozen;
    this.#process.kill(frozen ? 'SIGSTOP' : 'SIGCONT');
    if (frozen) for (const { resolve } of this.#waiting.values()) resolve(undefined);
  }

  kill(): Promise<void> {
    this.#process.kill('SIGKILL');
    return this.exited;
  }

  #settle({ id, result, error }: Extract<HostMessage, { event: 'reply' }>): void {
    const reply = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (error) reply?.reject(new Error(error));
    else reply?.resolve(result);
  }
}
