import { createHash } from 'node:crypto';
import { closeSync, fstatSync, globSync, openSync, readSync } from 'node:fs';
import type { PhoneFiles } from '../files.ts';
import { AGENT_DATA } from './installation.ts';

export interface SpooledFrame {
  sessionId: string;
  frameNumber: number;
  /** Of the image; for a repeat, of the image that it repeats. */
  sha256: string;
}

/** In a spool file each wire message follows a checksum, its length, its number, its time and its kind. */
const PREFIX_BYTES = 25;

/** Reads the agent's spool files as they grow, so that a test can compare the library with what was captured. */
export class SpoolWitness {
  readonly #folder: string;
  readonly #frames: SpooledFrame[] = [];
  readonly #readUpTo = new Map<string, number>();

  constructor(files: PhoneFiles) {
    this.#folder = files.onHost(`${AGENT_DATA}/no_backup/captured_frames`);
  }

  frames(): SpooledFrame[] {
    this.look();
    return [...this.#frames];
  }

  look(): void {
    for (const name of globSync('*/*.records', { cwd: this.#folder }).sort()) {
      try {
        this.#readNewRecords(`${this.#folder}/${name}`);
      } catch (error) {
        // The agent deleted it since the listing, on an acknowledgement before which it was read.
        if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
      }
    }
  }

  #readNewRecords(path: string): void {
    const start = this.#readUpTo.get(path) ?? 0;
    const descriptor = openSync(path, 'r');
    let bytes = Buffer.alloc(Math.max(0, fstatSync(descriptor).size - start));
    bytes = bytes.subarray(0, readSync(descriptor, bytes, { position: start }));
    closeSync(descriptor);
    let at = 0;
    while (at + PREFIX_BYTES <= bytes.length) {
      const end = at + PREFIX_BYTES + bytes.readUInt32BE(at + 4);
      if (end > bytes.length) break;
      this.#note(bytes.subarray(at + PREFIX_BYTES, end));
      at = end;
    }
    this.#readUpTo.set(path, start + at);
  }

  #note(message: Buffer): void {
    const bodyStart = 8 + message.readUInt32BE(0);
    const { type, sessionId, frameNumber, repeat } = JSON.parse(message.toString('utf8', 8, bodyStart));
    if (type !== 'frame') return;
    const repeated = repeat ? this.#frames.findLast((frame) => frame.sessionId === sessionId) : undefined;
    const sha256 = repeated?.sha256 ?? createHash('sha256').update(message.subarray(bodyStart)).digest('hex');
    this.#frames.push({ sessionId, frameNumber, sha256 });
  }
}
