// Usage: node launch.js SCRIPT [ARGUMENT…]
// Takes a fresh clone from any Node since 20 to a TypeScript script on Node 24, installing packages on the way.

import module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { relaunch } from '../../bin/node-runtime.js';
import { ROOT } from './checkout.js';
import { install, isInstalled } from './install.js';

try {
  if (!isInstalled(ROOT)) install(ROOT);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exit(1);
}

if (Number.parseInt(process.versions.node, 10) >= 24) {
  const script = join(ROOT, process.argv[2] ?? '');
  process.argv.splice(1, 2, script);
  module.enableCompileCache();
  await import(pathToFileURL(script).href);
} else {
  relaunch(process.argv.slice(1));
}
