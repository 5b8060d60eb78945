import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { UNBUNDLED } from '../../apps/desktop/cli.vite.config.ts';
import app from '../../apps/desktop/package.json' with { type: 'json' };
import { scratchFolder } from '../../apps/desktop/src/engine/system/testing/scratch.ts';
import root from '../../package.json' with { type: 'json' };
import { fingerprint } from './fingerprint.ts';
import { publish } from './publish.ts';

test('an edit, a new file and a removal each call for a build; a test does not', () => {
  const folder = scratchFolder();
  const prints = [fingerprint([folder])];
  for (const change of [
    () => writeFileSync(join(folder, 'a.ts'), '1'),
    () => writeFileSync(join(folder, 'b.ts'), '1'),
    () => utimesSync(join(folder, 'b.ts'), 1, 1),
    () => rmSync(join(folder, 'a.ts')),
  ]) {
    change();
    prints.push(fingerprint([folder]));
  }
  expect(new Set(prints).size).toBe(5);
  writeFileSync(join(folder, 'b.test.ts'), '1');
  expect(fingerprint([folder])).toBe(prints.at(-1));
});

test("a new build leaves a running engine's chunks, and clears those of long ago", () => {
  const [staging, out] = [scratchFolder(), scratchFolder()];
  for (const name of ['main.mjs', 'recent.mjs', 'ancient.mjs']) writeFileSync(join(out, name), 'old');
  utimesSync(join(out, 'ancient.mjs'), 1, 1);
  mkdirSync(join(staging, 'assets'));
  for (const name of ['main.mjs', 'assets/new.js']) writeFileSync(join(staging, name), 'new');
  publish(staging, out, 'main.mjs');
  expect(readdirSync(out).sort()).toEqual(['assets', 'main.mjs', 'recent.mjs']);
  expect(readFileSync(join(out, 'main.mjs'), 'utf8')).toBe('new');
});

test('the published package has the version of the app, and depends on just what the bundle leaves out', () => {
  expect(root.version).toBe(app.version);
  expect(root.dependencies).toEqual(Object.fromEntries(UNBUNDLED.map((name) => [name, app.dependencies[name]])));
});
