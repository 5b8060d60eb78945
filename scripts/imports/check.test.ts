import { expect, test } from 'vitest';
import { checkImports } from './check.ts';

const APP = 'apps/desktop/src';

test.each([
  ['upward', 'engine/library/a.ts', "import { b } from '../capture/b.ts';"],
  ['sideways', 'engine/library/a.ts', "export * from '../devices/b.ts';"],
  ['lazily', 'engine/api/a.ts', "async function load() { await import('../host/b.ts'); }"],
  ['for a type', 'engine/runtime/a.ts', "import type { B } from '../library/b.ts';"],
  ['for an inline type', 'engine/runtime/a.ts', "type A = import('../library/b.ts').B;"],
  ['the engine into the page', 'renderer/a.tsx', "import { b } from '../engine/runtime/b.ts';"],
  ['the page into the command line', 'cli/a.ts', "import { b } from '../renderer/ui/b.ts';"],
  ['Node into the page', 'renderer/a.tsx', "import 'node:fs';"],
  ['Electron into the engine', 'engine/host/a.ts', "import { app } from 'electron';"],
  ['from a folder with no layer', 'engine/new/a.ts', ''],
])('refuses importing %s', (_, file, source) => {
  expect(checkImports(`${APP}/${file}`, source)).toHaveLength(1);
});

test('allows importing downward, within a folder, from packages, and the bridge', () => {
  const source = "import '../library/b.ts'; import './c/d.ts'; import 'sharp'; // import '../host/b.ts'";
  expect(checkImports(`${APP}/engine/capture/a.ts`, source)).toEqual([]);
  expect(checkImports(`${APP}/renderer/a.tsx`, "import type { Bridge } from '../preload/bridge.ts';")).toEqual([]);
});
