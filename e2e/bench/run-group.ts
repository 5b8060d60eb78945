import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generatedScreens } from './screens.ts';

function screensIn(folder: string): Buffer[] {
  const names = readdirSync(folder)
    .filter((name) => /\.png$/i.test(name))
    .sort();
  if (names.length < 2) throw new Error(`${folder} must hold at least two PNG screenshots.`);
  return names.map((name) => readFileSync(join(folder, name)));
}

const [group, scratch, folder] = process.argv.slice(2);
const { run } = await import(`./rows/${group}.ts`);
const rows = await run({ screens: folder ? screensIn(folder) : await generatedScreens(), scratch });
process.send?.(rows, () => process.exit(0));
