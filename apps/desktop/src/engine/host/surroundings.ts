import { resolve } from 'node:path';
import { Channel } from '../runtime/channel.ts';
import { openLog } from '../runtime/log-file.ts';
import { defaultLibraryDirectory, homeDirectory } from '../runtime/places.ts';
import type { Surroundings } from '../runtime/surroundings.ts';
import { openSettings } from '../system/settings-store.ts';

export function openSurroundings(env: NodeJS.ProcessEnv): Surroundings & Disposable {
  const home = homeDirectory(env);
  const log = openLog(home);
  return { env, home, log, events: new Channel(), [Symbol.dispose]: () => void log.close() };
}

/** The flag, then the environment, then the setting, then the default place. */
export function chooseLibrary(flag: string | undefined, env: NodeJS.ProcessEnv): string {
  const named = flag || env.FRAMECAP_LIBRARY || openSettings(homeDirectory(env)).get().libraryDirectory;
  return resolve(named ?? defaultLibraryDirectory(env));
}
