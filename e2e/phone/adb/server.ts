import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { until } from '../until.ts';
import { listenOnFreePort } from './loopback.ts';

/** The real adb server, on a port of its own. It scans for nothing, so it sees only the phones that join it. */
export class AdbServer {
  readonly port: number;
  /** Add these to the environment of whatever should use this server. */
  readonly env: Record<string, string>;
  readonly #home: string;
  #process: ChildProcess | undefined;
  readonly #killAtExit = () => this.#process?.kill('SIGKILL');

  constructor(port: number, home: string) {
    this.port = port;
    this.#home = home;
    this.env = { ANDROID_ADB_SERVER_PORT: String(port), ADB_MDNS: '0', ADB_EMU: '0', ADB_USB: '0' };
    process.on('exit', this.#killAtExit);
  }

  /** Runs the adb command against this server and gives its output. Rejects when it fails. */
  async run(...args: string[]): Promise<string> {
    return (await this.runForBytes(...args)).toString();
  }

  async runForBytes(...args: string[]): Promise<Buffer> {
    const options = { env: this.#environment(), encoding: 'buffer', maxBuffer: 2 ** 28 } as const;
    return (await promisify(execFile)('adb', args, options)).stdout;
  }

  /** Sends one request of the server's own protocol. Gives undefined when no server answers. */
  request(service: string): Promise<string | undefined> {
    return new Promise((resolve) => {
      let reply = '';
      const socket = connect(this.port, '127.0.0.1');
      socket.on('data', (chunk) => {
        reply += chunk;
      });
      socket.on('error', () => {});
      socket.on('close', () => resolve(reply === '' ? undefined : reply.slice(8)));
      socket.write(service.length.toString(16).padStart(4, '0') + service);
    });
  }

  /** Does nothing when a server already answers, as one may that a client started in the meantime. */
  async start(): Promise<void> {
    if (await this.#answers()) return;
    this.#process = spawn('adb', ['server', 'nodaemon'], { env: this.#environment(), stdio: 'ignore' });
    await once(this.#process, 'spawn').catch((cause) => {
      throw new Error('The simulated phone needs adb on the PATH. Install Android platform-tools.', { cause });
    });
    await until('the adb server to listen', () => this.#answers());
  }

  async stop(): Promise<void> {
    const server = this.#process;
    this.#process = undefined;
    if (server?.kill('SIGKILL')) await once(server, 'exit');
    else await this.request('host:kill');
  }

  /** Phones that are plugged in come back by themselves. */
  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** A frozen server accepts connections and answers none. */
  freeze(): void {
    this.#process?.kill('SIGSTOP');
  }

  thaw(): void {
    this.#process?.kill('SIGCONT');
  }

  async close(): Promise<void> {
    await this.stop();
    await this.request('host:kill');
    process.off('exit', this.#killAtExit);
    await rm(this.#home, { recursive: true, force: true });
  }

  async #answers(): Promise<boolean> {
    return (await this.request('host:version')) !== undefined;
  }

  #environment(): NodeJS.ProcessEnv {
    const { ADB_SERVER_SOCKET: _socket, ANDROID_SERIAL: _serial, ...inherited } = process.env;
    return { ...inherited, ...this.env, HOME: this.#home, TMPDIR: this.#home };
  }
}

export async function startAdbServer(): Promise<AdbServer> {
  const server = new AdbServer(await freePort(), await mkdtemp(join(tmpdir(), 'framecap-adb-')));
  await server.start();
  return server;
}

async function freePort(): Promise<number> {
  const probe = createServer();
  const port = await listenOnFreePort(probe);
  await once(probe.close(), 'close');
  return port;
}
