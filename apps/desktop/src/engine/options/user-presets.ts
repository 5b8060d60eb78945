import { createHash } from 'node:crypto';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import { parseOptions } from '@framecap/shared/options/check-options';
import { BUILT_IN_PRESETS } from '@framecap/shared/options/presets';
import { summariseOptions } from '@framecap/shared/options/summary';
import * as z from 'zod';
import type { Log } from '../runtime/surroundings.ts';
import { saveFile } from './save-file.ts';

export interface ListedPreset {
  name: string;
  description: string;
  builtIn: boolean;
  options: unknown;
}

const storedSchema = z.object({ name: z.string(), options: z.unknown() });
const keyOf = (name: string): string => name.normalize().toLowerCase();

/** A file for each preset, so that two engines never overwrite each other, and damage to one loses only that one. */
export class Presets {
  readonly #folder: string;
  readonly #log: Log;

  constructor(home: string, log: Log) {
    this.#folder = join(home, 'presets');
    this.#log = log;
  }

  async list(): Promise<ListedPreset[]> {
    const files = (await readdir(this.#folder).catch((): string[] => [])).filter((file) => file.endsWith('.json'));
    const own = (await Promise.all(files.map((file) => this.#read(file)))).flatMap((preset) => preset ?? []);
    return [
      ...BUILT_IN_PRESETS.map((preset) => ({ ...preset, builtIn: true })),
      ...own.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })),
    ];
  }

  async save(name: string, options: unknown): Promise<ListedPreset> {
    const preset = listed(name, options ?? {});
    await saveFile(this.#pathOf(name), `${JSON.stringify({ name, options: preset.options }, null, 2)}\n`);
    return preset;
  }

  async delete(name: string): Promise<void> {
    await rm(this.#pathOf(name)).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ENOENT' ? new FramecapError('NOT_FOUND', `There is no preset named "${name}".`) : error;
    });
  }

  /** A name may hold anything, so it does not name the file. */
  #pathOf(name: string): string {
    if (BUILT_IN_PRESETS.some((preset) => keyOf(preset.name) === keyOf(name))) {
      throw new FramecapError('CONFLICT', `"${name}" is a built-in preset, which cannot be changed. Use another name.`);
    }
    return join(this.#folder, `${createHash('sha256').update(keyOf(name)).digest('hex').slice(0, 16)}.json`);
  }

  async #read(file: string): Promise<ListedPreset | null> {
    try {
      const { name, options } = storedSchema.parse(JSON.parse(await readFile(join(this.#folder, file), 'utf8')));
      return listed(name, options);
    } catch (error) {
      this.#log.warn(`The preset in ${file} cannot be read, and is left out.`, error);
      return null;
    }
  }
}

function listed(name: string, options: unknown): ListedPreset {
  return { name, description: summariseOptions(parseOptions(options)), builtIn: false, options };
}
