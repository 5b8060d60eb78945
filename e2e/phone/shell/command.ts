import type { Writable } from 'node:stream';
import type { Phone } from '../phone.ts';

/** Resolves when the reader has room for more. */
export type Output = (data: string | Uint8Array) => Promise<void>;

export interface Process {
  phone: Phone;
  stdin: AsyncIterable<Buffer>;
  out: Output;
  err: Output;
  /** Aborts when the computer hangs up. */
  signal: AbortSignal;
}

/** Succeeds unless it throws a `Failure`. */
export type Command = (args: string[], process: Process) => Promise<void>;

/** Ends a command with this text on stderr. */
export class Failure extends Error {
  readonly code: number;

  constructor(message: string, code = 1) {
    super(message);
    this.code = code;
  }
}

/** For what a phone may well accept but the simulation was never taught: better a loud refusal than a guess. */
export function notSimulated(name: string, args: string[]): Failure {
  return new Failure(`${name}: not simulated: ${args.join(' ')}`);
}

/** How Android's Java commands report an exception. */
export function javaException(command: string, exception: string): Failure {
  return new Failure(
    `\nException occurred while executing '${command}':\n${exception}\n\tat android.os.Binder.execTransact`,
    255,
  );
}

export function outputTo(stream: Writable): Output {
  return (data) => new Promise((resolve) => stream.write(data, () => resolve()));
}

export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}
