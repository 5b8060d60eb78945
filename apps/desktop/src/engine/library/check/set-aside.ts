import { constants, copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { PRIVATE_FOLDER } from '../folder/durable-files.ts';
import type { Layout } from '../folder/layout.ts';

/** A repair destroys nothing: what it replaces goes here, under the path that it had in the library. */
export class SetAside {
  readonly folder: string;
  readonly #root: string;

  constructor(layout: Layout) {
    this.#root = layout.root;
    this.folder = join(layout.setAside, new Date().toISOString().replaceAll(':', '-'));
  }

  move(path: string): void {
    if (existsSync(path)) renameSync(path, this.#placeFor(path));
  }

  copy(path: string): void {
    if (existsSync(path)) copyFileSync(path, this.#placeFor(path), constants.COPYFILE_EXCL);
  }

  #placeFor(path: string): string {
    let place = join(this.folder, relative(this.#root, path));
    while (existsSync(place)) place += '~';
    mkdirSync(dirname(place), { recursive: true, mode: PRIVATE_FOLDER });
    return place;
  }
}
