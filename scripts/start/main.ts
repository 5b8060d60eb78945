// npm start [-- --browser]

import { parseArgs } from 'node:util';
import { messageOf } from '@framecap/shared/errors';
import { agentBuildFile } from '../../apps/desktop/src/engine/runtime/resources.ts';
import { ensureApk } from '../agent/apk.ts';
import { ALL_PARTS, buildStaleParts } from '../build/parts.ts';
import { buildAgentAndReport } from './agent.ts';
import { runInBrowser } from './browser.ts';
import { obtainElectron, windowObstacle } from './electron-binary.ts';
import { runWindow } from './window.ts';

async function start(): Promise<number> {
  const { values } = parseArgs({
    options: { browser: { type: 'boolean' }, library: { type: 'string' }, port: { type: 'string' } },
  });
  if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  if (values.library) process.env.FRAMECAP_LIBRARY = values.library;
  await buildStaleParts(ALL_PARTS);
  if (!process.env.FRAMECAP_AGENT_APK) void buildAgentAndReport(ensureApk, agentBuildFile());

  const obstacle = values.browser || values.port ? 'you asked for it' : windowObstacle(process.env);
  const electron = obstacle ? { obstacle } : await obtainElectron(process.env);
  const quit = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => quit.abort());
  const outcome = 'binary' in electron ? await runWindow(electron.binary, quit.signal) : electron;
  if ('code' in outcome) return outcome.code;

  console.error(`Framecap runs in the browser, because ${outcome.obstacle}.`);
  await runInBrowser(values.port, quit.signal);
  return 0;
}

// Exiting leaves an unfinished agent build, which the next start takes up again.
process.exit(
  await start().catch((error: unknown) => {
    console.error(messageOf(error));
    return 1;
  }),
);
