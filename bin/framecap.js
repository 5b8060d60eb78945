#!/usr/bin/env node
// The installed command. It may start on Node 20, while the engine needs Node 24.

if (Number.parseInt(process.versions.node, 10) >= 24) {
  process.getBuiltinModule('node:module').enableCompileCache();
  await import(new URL('../apps/desktop/out/cli/main.mjs', import.meta.url).href);
} else {
  const { relaunch } = await import('./node-runtime.js');
  relaunch(process.argv.slice(1));
}
