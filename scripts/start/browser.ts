import { join } from 'node:path';
import { EngineKeeper } from '../../apps/desktop/src/main/engine/engine-keeper.ts';
import { startEngineProcess } from '../../apps/desktop/src/main/engine/engine-process.ts';
import { OUT } from '../bootstrap/checkout.js';
import { hasDisplay } from './electron-binary.ts';

/** Keeps an engine running until `quit`. Each one opens a tab, since it has a token of its own. */
export async function runInBrowser(port: string | undefined, quit: AbortSignal): Promise<void> {
  if (quit.aborted) return;
  const over = Promise.withResolvers<void>();
  const command = { node: process.execPath, script: join(OUT, 'cli', 'main.mjs') };
  const engine = new EngineKeeper((flags) => startEngineProcess({ ...command, flags }), {
    onStarted({ url, ended }) {
      console.log(url);
      console.error('Open that address if no tab appears. Ctrl-C stops Framecap, and keeps every frame.');
      void ended.then(({ code, lastWords }) => code === 0 || console.error(`The engine died. ${lastWords}`));
    },
    onFailed: (reason) => over.reject(new Error(`The engine is not running. ${reason}`)),
  });
  quit.addEventListener('abort', () => over.resolve(engine.close()));
  void engine.restart([...(hasDisplay(process.env) ? ['--open'] : []), ...(port ? ['--port', port] : [])]);
  await over.promise;
}
