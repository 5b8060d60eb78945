import { promisify } from 'node:util';
import { constants, gunzip } from 'node:zlib';
import { type PhoneShell, sh } from '../../devices/phone-shell.ts';
import type { Raster } from '../../pipeline/raster.ts';
import { decodeScreencap } from './raw-screencap.ts';
import { TransferChoice } from './transfer-choice.ts';

/** More than an 8K screen needs. */
const MAX_BYTES = 160 * 1024 * 1024;
const TIMEOUT_MS = 30_000;
const GZIP_MAGIC = Buffer.from([0x1f, 0x8b, 0x08]);

/** Runs `screencap` in whichever way gets its pixels across the link sooner. */
export class ScreencapCommand {
  readonly #shell: PhoneShell;
  readonly #choice = new TransferChoice();
  #latest: { output: Buffer; raster: Raster | null } | null = null;

  constructor(shell: PhoneShell) {
    this.#shell = shell;
  }

  /** Null if the phone gave no image. An unchanged output is not decoded again. */
  async run(display: string | null, behind: boolean, signal: AbortSignal): Promise<Raster | null> {
    const transfer = this.#choice.next(behind);
    const began = performance.now();
    // adb merges stderr into the pixels.
    const screencap = display === null ? 'screencap 2>/dev/null' : sh`screencap -d ${display} 2>/dev/null`;
    const script = transfer === 'gzip' ? `${screencap} | gzip -1 2>/dev/null` : screencap;
    const { output, exitCode } = await this.#shell.run(script, { signal, timeout: TIMEOUT_MS, maxBytes: MAX_BYTES });
    const start = transfer === 'gzip' ? output.indexOf(GZIP_MAGIC) : 0;
    if (transfer === 'gzip' && (exitCode !== 0 || start < 0)) {
      this.#choice.lacksGzip();
      return this.run(display, behind, signal);
    }
    let decoded = this.#latest;
    if (!decoded?.output.equals(output)) {
      const raw = transfer === 'gzip' ? await inflate(output.subarray(start)) : output;
      decoded = { output, raster: decodeScreencap(raw) };
      this.#latest = decoded;
    }
    this.#choice.took(transfer, performance.now() - began);
    return decoded.raster;
  }
}

function inflate(compressed: Buffer): Promise<Buffer> {
  // A gzip stream ends with its inflated size. One chunk that holds it all saves copying the screen again.
  const stated = compressed.readUInt32LE(compressed.length - 4);
  const chunkSize = Math.min(MAX_BYTES, stated) + constants.Z_MIN_CHUNK;
  return promisify(gunzip)(compressed, { maxOutputLength: MAX_BYTES, chunkSize });
}
