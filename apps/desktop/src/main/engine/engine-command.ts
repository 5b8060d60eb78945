import { join } from 'node:path';
import type { App } from 'electron';
import type { EngineCommand } from './engine-process.ts';

/** A package brings its own Node. From source, `npm start` names its own in `FRAMECAP_NODE`. */
export function engineCommand(
  app: Pick<App, 'isPackaged' | 'getAppPath'>,
  { platform, env, resourcesPath }: Pick<NodeJS.Process, 'platform' | 'env' | 'resourcesPath'>,
): EngineCommand {
  if (!app.isPackaged)
    return { node: env.FRAMECAP_NODE || 'node', script: join(app.getAppPath(), 'out/cli/main.mjs'), env };
  // A developer's NODE_OPTIONS is meant for their own Node, and could keep this one from starting.
  const { NODE_OPTIONS: _, ...rest } = env;
  return {
    node: join(resourcesPath, 'node', platform === 'win32' ? 'node.exe' : 'node'),
    // Plain Node cannot read inside an asar.
    script: join(resourcesPath, 'app.asar.unpacked/out/cli/main.mjs'),
    env: rest,
  };
}
