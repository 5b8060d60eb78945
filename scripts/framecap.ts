// The command line in a checkout. It runs from source, so it is never out of date.

import { argv, chdir, env } from 'node:process';

// npm moves to the root of the checkout, but a relative path means the folder in which the user typed it.
if (env.INIT_CWD) chdir(env.INIT_CWD);

if (argv.includes('serve') && !argv.includes('--until-idle')) {
  const { buildStaleParts } = await import('./build/parts.ts');
  await buildStaleParts(['renderer']);
}
await import('../apps/desktop/src/cli/main.ts');
