import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Destination } from './destinations/destination.ts';

const FLUSH_AT_CHARACTERS = 256 * 1024;

/**
 * Text files that grow while the frames are written, and join the export last. They wait on disk, so memory stays flat,
 * and outside the target, so an export that is cut short never has a manifest or an index.
 */
export class Drafts implements AsyncDisposable {
  readonly #folder: string;
  readonly #unwritten = new Map<string, string>();

  private constructor(folder: string) {
    this.#folder = folder;
  }

  static async create(): Promise<Drafts> {
    return new Drafts(await mkdtemp(join(tmpdir(), 'framecap-export-')));
  }

  async write(name: string, text: string): Promise<void> {
    const unwritten = (this.#unwritten.get(name) ?? '') + text;
    this.#unwritten.set(name, unwritten);
    if (unwritten.length >= FLUSH_AT_CHARACTERS) await this.#flush(name);
  }

  /** Delivers, in this order, those that were begun. */
  async deliver(names: string[], destination: Destination): Promise<void> {
    for (const name of names.filter((candidate) => this.#unwritten.has(candidate))) {
      await this.#flush(name);
      await destination.add(name, { path: join(this.#folder, name) }, new Date());
    }
  }

  async #flush(name: string): Promise<void> {
    await appendFile(join(this.#folder, name), this.#unwritten.get(name) ?? '');
    this.#unwritten.set(name, '');
  }

  [Symbol.asyncDispose](): Promise<void> {
    return rm(this.#folder, { recursive: true, force: true });
  }
}
