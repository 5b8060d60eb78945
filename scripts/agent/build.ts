import { ensureApk } from './apk.ts';
import { runScript } from './run.ts';
import { ensureSimulation } from './simulation.ts';

await runScript(process.argv.includes('--simulation') ? ensureSimulation : ensureApk);
