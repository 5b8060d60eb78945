import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { InlineConfig } from 'vite';
import { APP, OUT, ROOT } from '../bootstrap/checkout.js';
import { filesIn, fingerprint } from './fingerprint.ts';
import { publish } from './publish.ts';

/** Each is built into `out/<name>`. */
export const PARTS = {
  renderer: { entry: 'index.html', sources: ['src/renderer'] },
  cli: { entry: 'main.mjs', sources: ['src/cli', 'src/engine'] },
  main: { entry: 'index.js', sources: ['src/main', 'src/preload', 'resources'] },
  preload: { entry: 'index.cjs', sources: ['src/preload'] },
};
export type Part = keyof typeof PARTS;
export const ALL_PARTS = Object.keys(PARTS) as Part[];

const COMMON_SOURCES = [
  join(ROOT, 'package-lock.json'),
  join(ROOT, 'packages/shared/src'),
  ...['package.json', 'electron.vite.config.ts', 'cli.vite.config.ts'].map((name) => join(APP, name)),
];

/** The last build: the fingerprint of its sources, and the files that it made. */
interface Stamp {
  sources: string;
  files: string[];
}
const stampFile = (part: Part): string => join(OUT, `${part}.json`);

/** Builds those whose sources changed. Progress goes to stderr, since a command's stdout may be read by a script. */
export async function buildStaleParts(parts: Part[]): Promise<void> {
  for (const part of parts) {
    const { entry, sources } = PARTS[part];
    const stamp = fingerprint([...COMMON_SOURCES, ...sources.map((source) => join(APP, source))]);
    const last = readStamp(part);
    if (last?.sources === stamp && last.files.every((file) => existsSync(join(OUT, part, file)))) continue;

    console.error(`Building the ${part}…`);
    mkdirSync(OUT, { recursive: true });
    const staging = mkdtempSync(join(OUT, '.staging-'));
    try {
      await buildInto(part, staging);
      const files = publish(staging, join(OUT, part), entry);
      writeFileSync(stampFile(part), JSON.stringify({ sources: stamp, files } satisfies Stamp));
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
}

export function removeOldChunks(part: Part): void {
  const current = readStamp(part)?.files.map((file) => join(OUT, part, file)) ?? [];
  for (const file of filesIn([join(OUT, part)])) if (!current.includes(file)) rmSync(file);
}

function readStamp(part: Part): Stamp | null {
  try {
    return JSON.parse(readFileSync(stampFile(part), 'utf8')) as Stamp;
  } catch {
    return null;
  }
}

async function buildInto(part: Part, outDir: string): Promise<void> {
  // electron-vite reads the app's package.json and finds its entries from the current folder, and sets NODE_ENV.
  const [startDirectory, startEnv] = [process.cwd(), process.env.NODE_ENV];
  process.chdir(APP);
  try {
    const { build, mergeConfig } = await import('vite');
    await build(mergeConfig(await configOf(part), { logLevel: 'warn', build: { outDir, emptyOutDir: false } }));
  } finally {
    process.chdir(startDirectory);
    if (startEnv === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = startEnv;
  }
}

async function configOf(part: Part): Promise<InlineConfig> {
  if (part === 'cli') return { configFile: join(APP, 'cli.vite.config.ts') };
  const { resolveConfig } = await import('electron-vite');
  return (await resolveConfig({}, 'build', 'production')).config?.[part] as InlineConfig;
}
