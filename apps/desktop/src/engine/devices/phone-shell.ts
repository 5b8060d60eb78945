import type { Duplex } from 'node:stream';
import { FramecapError } from '@framecap/shared/errors';

export interface ShellLimits {
  signal?: AbortSignal;
  /** Milliseconds; there is always a deadline. */
  timeout?: number;
  maxBytes?: number;
}

export class OutputTooLongError extends FramecapError {
  constructor(maxBytes: number) {
    super('SYSTEM_ERROR', `The phone sent more than the limit of ${maxBytes} bytes.`);
  }
}

/** One phone over adb, whichever transport it is on at the moment. Away, it fails with `DEVICE_UNAVAILABLE`. */
export interface PhoneShell {
  /** Runs a shell script, built with `sh`. The output is raw, and holds stderr unless the script redirects it. */
  run(script: string, limits?: ShellLimits): Promise<{ output: Buffer; exitCode: number }>;
  /** Opens an adb service, such as `exec:…` or `localabstract:…`. The signal destroys the stream. */
  open(service: string, signal: AbortSignal): Promise<Duplex>;
}

/** A template whose values reach the phone's shell as single words, whatever they hold. */
export function sh(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw({ raw: parts }, ...values.map((value) => `'${String(value).replaceAll("'", "'\\''")}'`));
}
