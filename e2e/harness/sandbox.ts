import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Sandbox {
  /** A temporary folder that holds the other two, and is free for exports. */
  root: string;
  library: string;
  home: string;
  env: NodeJS.ProcessEnv;
  remove(): void;
}

/** Folders and an environment that keep a test away from the user's library, settings and phones. */
export function createSandbox(overrides: NodeJS.ProcessEnv = {}): Sandbox {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'framecap-test-')));
  const inherited = Object.entries(process.env).filter(([name]) => !/^(ANDROID_|ADB_|FRAMECAP_|INIT_CWD)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    FRAMECAP_HOME: join(root, 'home'),
    FRAMECAP_LIBRARY: join(root, 'library'),
    // With no server of its own, a test gets a socket in a folder that does not exist, where none can be started.
    ...(overrides.ANDROID_ADB_SERVER_PORT
      ? {}
      : { ADB_SERVER_SOCKET: `localfilesystem:${join(root, 'no-adb', 'socket')}` }),
    ...overrides,
  };
  return {
    root,
    library: env.FRAMECAP_LIBRARY,
    home: env.FRAMECAP_HOME,
    env,
    remove: () => rmSync(root, { recursive: true, force: true, maxRetries: 3 }),
  };
}
