// npm's `prepare` script: the only one that runs when another project installs Framecap from git.
// It also runs on each install in a checkout, and before a pack (which `prepack` has built). Then it does nothing.

import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from './checkout.js';

const typedIn = realpathSync(process.env.INIT_CWD ?? ROOT);
if (!(typedIn + sep).startsWith(join(ROOT, sep))) {
  process.argv.splice(1, 1, join(ROOT, 'scripts/bootstrap/launch.js'), 'scripts/package/prepack.ts');
  await import('./launch.js');
}
