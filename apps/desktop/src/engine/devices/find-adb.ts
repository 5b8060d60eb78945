import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

export interface AdbSearch {
  /** The path in the settings. */
  configured: string | null;
  env: NodeJS.ProcessEnv;
  /** The Framecap folder, which may hold downloaded platform-tools. */
  home: string;
}

const BINARY = process.platform === 'win32' ? 'adb.exe' : 'adb';

/** An absolute path, as an app started from a desktop lacks the shell's PATH. `ADB` replaces the search. */
export function findAdb({ configured, env, home }: AdbSearch): string | null {
  const chosen = configured ? [configured, join(configured, BINARY)] : [];
  const searched = env.ADB ? [env.ADB] : usualFolders(env, home).map((folder) => join(folder, BINARY));
  const found = [...chosen, ...searched].find(isExecutable);
  return found ? resolve(found) : null;
}

function usualFolders(env: NodeJS.ProcessEnv, home: string): string[] {
  const user = env.HOME ?? homedir();
  const toolsOf = (sdks: (string | undefined)[]): string[] =>
    sdks.flatMap((sdk) => (sdk ? [join(sdk, 'platform-tools')] : []));
  return [
    ...toolsOf([env.ANDROID_HOME, env.ANDROID_SDK_ROOT]),
    ...(env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean),
    ...toolsOf([
      join(user, 'Android', 'Sdk'),
      join(user, 'Library', 'Android', 'sdk'),
      env.LOCALAPPDATA && join(env.LOCALAPPDATA, 'Android', 'Sdk'),
      home,
    ]),
    '/opt/homebrew/bin',
    '/usr/local/bin',
  ];
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
