import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { agentFolder, targetFolder } from './paths.ts';

const COMMON_INPUTS = ['pom.xml', 'src/main/**', '../../scripts/agent/*.ts'];

/** Remembers by content what a product was built from, so that neither a checkout nor a clock can fool it. */
export class Stamp {
  readonly #file: string;
  readonly #digest: string;

  /** `inputs` are patterns in the agent's folder; `settings` is whatever else decides the result. */
  constructor(name: string, inputs: string[], settings = '') {
    const hash = createHash('sha256').update(settings);
    const files = globSync([...COMMON_INPUTS, ...inputs], { cwd: agentFolder, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    for (const file of files.sort()) hash.update(relative(agentFolder, file)).update(readFileSync(file));
    this.#file = join(targetFolder, `${name}.stamp`);
    this.#digest = hash.digest('hex');
  }

  covers(...products: string[]): boolean {
    return [this.#file, ...products].every(existsSync) && readFileSync(this.#file, 'utf8') === this.#digest;
  }

  save(): void {
    mkdirSync(targetFolder, { recursive: true });
    writeFileSync(this.#file, this.#digest);
  }
}
