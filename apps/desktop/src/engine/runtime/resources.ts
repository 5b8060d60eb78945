import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };

export const VERSION: string = manifest.version;

export interface AgentApk {
  path: string;
  versionCode: number;
  versionName: string;
  protocol: number;
  sha256: string;
}

// A checkout, an npm install and a packaged app all keep `out/` in this folder and `android-agent/` beside it.
// Only the way here differs: from src/engine/runtime, or from out/cli.
const FROM_SOURCE = import.meta.filename.endsWith('.ts');
const APP_DIRECTORY = resolve(import.meta.dirname, FROM_SOURCE ? '../../..' : '../..');

export function fileWorkerScript(): string {
  return join(import.meta.dirname, FROM_SOURCE ? '../export/destinations/file-worker.ts' : 'file-worker.mjs');
}

export function rendererDirectory(): string {
  return join(APP_DIRECTORY, 'out', 'renderer');
}

/** Where `npm start` reports on the agent's build. */
export function agentBuildFile(): string {
  return join(APP_DIRECTORY, 'out', 'agent-build.json');
}

/** Looks afresh each time, because the agent may be built while the engine runs. */
export function findAgentApk(env: NodeJS.ProcessEnv): AgentApk | null {
  const path = resolve(env.FRAMECAP_AGENT_APK || join(APP_DIRECTORY, '../android-agent/target/framecap-agent.apk'));
  if (!existsSync(path)) return null;
  try {
    const { versionCode, versionName, protocol, sha256 } = JSON.parse(
      readFileSync(`${path.replace(/\.apk$/i, '')}.json`, 'utf8'),
    ) as AgentApk;
    return { path, versionCode, versionName, protocol, sha256 };
  } catch {
    // The build writes the description last, so an APK without a whole one is not finished.
    return null;
  }
}
