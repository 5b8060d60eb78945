// npm run package [-- ARGUMENTS OF electron-builder]

import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findOwnNode } from '../../bin/node-runtime.js';
import { runScript } from '../agent/run.ts';
import { ROOT } from '../bootstrap/checkout.js';
import { runNode, toolScript } from '../bootstrap/run-tool.ts';
import { ALL_PARTS } from '../build/parts.ts';
import { prepareParts } from './prepare-parts.ts';

function gatherNode(): void {
  const node = findOwnNode();
  if (!node) throw new Error(`There is no Node runtime to package for ${process.platform} ${process.arch}.`);
  const folder = join(ROOT, 'dist', 'node');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const file of [node, join(dirname(node), '..', 'LICENSE')]) copyFileSync(file, join(folder, basename(file)));
}

await runScript(async () => {
  await prepareParts(ALL_PARTS);
  gatherNode();
  const packaged = await runNode([toolScript('electron-builder'), '--publish', 'never', ...process.argv.slice(2)]);
  if (!packaged) throw new Error('electron-builder failed.');
});
