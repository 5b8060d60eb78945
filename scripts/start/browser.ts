import { join } from 'node:path';
import { startEngineProcess } from '../../apps/desktop/src/main/engine/engine-process.ts';
import { OUT } from '../bootstrap/checkout.js';
import { hasDisplay } from './electron-binary.ts';

/** Runs the engine until `quit`, and gives its exit code. */
export async function runInBrowser(port: string | undefined, quit: AbortSignal): Promise<number> {
  const flags = [...(hasDisplay(process.env) ? ['--open'] : []), ...(port ? ['--port', port] : [])];
  const engine = await startEngineProcess({ node: process.execPath, script: join(OUT, 'cli', 'main.mjs'), flags });
  console.log(engine.url);
  console.error('Open that address if no tab appears. Ctrl-C stops Framecap, and keeps every frame.');
  if (quit.aborted) void engine.stop();
  quit.addEventListener('abort', () => void engine.stop());
  const { code, lastWords } = await engine.ended;
  if (code !== 0) console.error(`The engine ended unexpectedly. ${lastWords}`);
  return code ?? 1;
}
