import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Screen } from '../screens/screen.ts';

const KEPT = 32;

/** Screens reach the JVM as raw files, so that showing one again costs no copy. */
export class ScreenFiles {
  readonly #folder: string;
  readonly #files = new Map<Screen, string>();
  #count = 0;

  constructor(folder: string) {
    this.#folder = folder;
    mkdirSync(folder, { recursive: true });
  }

  fileOf(screen: Screen): string {
    let file = this.#files.get(screen);
    if (!file) {
      file = join(this.#folder, `${this.#count++}.rgba`);
      writeFileSync(file, screen.pixels);
    }
    // The map's order is that of last use.
    this.#files.delete(screen);
    this.#files.set(screen, file);
    for (const [old, oldFile] of [...this.#files].slice(0, -KEPT)) {
      this.#files.delete(old);
      rmSync(oldFile);
    }
    return file;
  }
}
