import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
export const APP = join(ROOT, 'apps', 'desktop');
export const OUT = join(APP, 'out');
