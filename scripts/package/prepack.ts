import { runScript } from '../agent/run.ts';
import { prepareParts } from './prepare-parts.ts';

await runScript(() => prepareParts(['renderer', 'cli']));
