import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import type { Duplex } from 'node:stream';
import { FramecapError } from '@framecap/shared/errors';
import { withDeadline } from '../../runtime/waiting.ts';
import { OutputTooLongError, type PhoneShell, type ShellLimits } from '../phone-shell.ts';
import { ADB_TIMEOUT, type AdbServer, adbWords } from './adb-server.ts';

const RUN_TIMEOUT = 15_000;
const PUSH_TIMEOUT = 60_000;
const MAX_OUTPUT = 64 * 1024 * 1024;
/** `exec:` carries no exit code, and an output cut short by a pulled cable would look complete. */
const EXIT_MARKER = 'framecap-exit:';
const EXIT_LINE = new RegExp(`${EXIT_MARKER}(\\d+)\\n$`);
const EXIT_LINE_ROOM = 32;

export class AdbShell implements PhoneShell {
  readonly #server: AdbServer;
  readonly #transport: () => string | undefined;

  /** `transport` gives the serial to use at this moment, if the phone is there. */
  constructor(server: AdbServer, transport: () => string | undefined) {
    this.#server = server;
    this.#transport = transport;
  }

  run(script: string, limits: ShellLimits = {}): Promise<{ output: Buffer; exitCode: number }> {
    const { signal, timeout = RUN_TIMEOUT, maxBytes = MAX_OUTPUT } = limits;
    return withDeadline({ timeout, signal, late: () => noAnswer(timeout) }, async (scope) => {
      const stream = await this.open(`exec:(${script}\n); echo "${EXIT_MARKER}$?"`, scope);
      const bytes = await readAll(stream, maxBytes).catch(asUnavailable);
      const exit = EXIT_LINE.exec(bytes.subarray(-EXIT_LINE_ROOM).toString('latin1'));
      if (!exit) throw unavailable('the connection ended early');
      return { output: bytes.subarray(0, -exit[0].length), exitCode: Number(exit[1]) };
    });
  }

  async open(service: string, signal: AbortSignal): Promise<Duplex> {
    const serial = this.#serial();
    const life = new AbortController();
    signal.addEventListener('abort', () => life.abort(), { signal: life.signal });
    try {
      const stream = await withDeadline({ timeout: ADB_TIMEOUT, signal, late: () => noAnswer(ADB_TIMEOUT) }, async () =>
        (await this.#server.client(life.signal)).getDevice(serial).openLocal(service),
      );
      return stream.once('close', () => life.abort());
    } catch (error) {
      life.abort();
      signal.throwIfAborted();
      return asUnavailable(error);
    }
  }

  async push(file: string, phonePath: string, signal: AbortSignal): Promise<void> {
    const serial = this.#serial();
    await withDeadline({ timeout: PUSH_TIMEOUT, signal, late: () => noAnswer(PUSH_TIMEOUT) }, async (scope) => {
      const device = (await this.#server.client(scope)).getDevice(serial);
      await device
        .push(
          createReadStream(file, { signal: scope }).on('error', () => {}),
          phonePath,
        )
        .then((transfer) =>
          once(
            transfer.on('error', () => {}),
            'end',
          ),
        )
        .catch(asUnavailable);
    });
  }

  #serial(): string {
    const serial = this.#transport();
    if (serial === undefined) throw unavailable('it is not connected');
    return serial;
  }
}

async function readAll(stream: Duplex, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    length += chunk.length;
    if (length > maxBytes + EXIT_LINE_ROOM) throw new OutputTooLongError(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}

function unavailable(why: string, cause?: unknown): FramecapError {
  return new FramecapError('DEVICE_UNAVAILABLE', `The phone cannot be reached: ${why}. Check its cable or Wi-Fi.`, {
    cause,
  });
}

function asUnavailable(error: unknown): never {
  throw error instanceof FramecapError ? error : unavailable(adbWords(error), error);
}

function noAnswer(timeout: number): FramecapError {
  return new FramecapError(
    'TIMEOUT',
    `The phone did not answer within ${timeout / 1000} seconds. Connect it again, or run "adb kill-server".`,
  );
}
