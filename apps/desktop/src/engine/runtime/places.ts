import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';

/** Settings, presets, added images, logs and downloaded tools. */
export function homeDirectory(env: NodeJS.ProcessEnv): string {
  return resolve(env.FRAMECAP_HOME || envPaths('framecap', { suffix: '' }).data);
}

/** The library when neither `--library`, `FRAMECAP_LIBRARY` nor the settings name one. Never a cloud-synced folder. */
export function defaultLibraryDirectory(env: NodeJS.ProcessEnv): string {
  return join(homeDirectory(env), 'library');
}

export function userDirectory(env: NodeJS.ProcessEnv): string {
  return (process.platform === 'win32' ? env.USERPROFILE : env.HOME) || homedir();
}

export function defaultExportDirectory(env: NodeJS.ProcessEnv): string {
  const downloads = join(userDirectory(env), 'Downloads');
  return existsSync(downloads) ? downloads : userDirectory(env);
}
