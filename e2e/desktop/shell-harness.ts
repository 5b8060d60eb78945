import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createApiClient } from '@framecap/shared/api/client';
import { expect, onTestFinished } from 'vitest';
import { type EngineProcess, startEngineProcess } from '../../apps/desktop/src/main/engine/engine-process.ts';
import { FakeElectron } from '../../apps/desktop/src/main/fake/fake-electron.ts';
import { runShell } from '../../apps/desktop/src/main/shell.ts';
import { CLI_MAIN } from '../harness/cli.ts';
import { createSandbox } from '../harness/sandbox.ts';

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });

/** The real shell and a real engine, with a fake Electron between them and the user. */
export async function startShell({ platform = 'linux' as NodeJS.Platform, isFirst = true, env = {} } = {}) {
  const sandbox = createSandbox(env);
  const electron = new FakeElectron({ userData: sandbox.root, isFirst, platform });
  const engines: EngineProcess[] = [];
  let over = false;
  onTestFinished(async () => {
    over = true;
    await Promise.all(engines.map((engine) => engine.stop()));
    sandbox.remove();
  });
  await runShell(electron.api, {
    platform,
    home: sandbox.home,
    icon: 'icon.png',
    preload: 'preload.cjs',
    onWindowOpened: () => {},
    async startEngine(flags) {
      if (over) throw new Error('The test is over');
      const command = { node: process.execPath, script: CLI_MAIN, env: sandbox.env, flags: [...flags, '--port', '0'] };
      const engine = await startEngineProcess(command);
      engines.push(engine);
      return engine;
    },
  });
  const items = () => electron.menu.flatMap(({ submenu }) => (Array.isArray(submenu) ? submenu : []));
  return {
    electron,
    sandbox,
    engines,
    items,
    window: () => electron.app.windows[0],
    api: () => createApiClient(engines.at(-1).origin, engines.at(-1).token),
    choose: (label: string) =>
      items()
        .find((item) => item.label === label)
        .click(undefined, undefined, {}),
    killEngine: () =>
      process.kill(JSON.parse(readFileSync(join(sandbox.library, 'engine.json'), 'utf8')).pid, 'SIGKILL'),
  };
}
