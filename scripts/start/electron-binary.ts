import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { APP } from '../bootstrap/checkout.js';

const DOWNLOAD_TIMEOUT = 5 * 60_000;

// Importing `electron` would download its binary, so the package is only looked at.
const electronPackage = (): string =>
  dirname(createRequire(join(APP, 'package.json')).resolve('electron/package.json'));

/** Null if it was never downloaded. */
export function findElectron(env: NodeJS.ProcessEnv, folder = electronPackage()): string | null {
  const pathFile = join(folder, 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const binary = join(env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name);
  return existsSync(binary) ? binary : null;
}

/** Downloads it once. A failure is remembered, so that later starts do not wait for the same refusal. */
export async function obtainElectron(
  env: NodeJS.ProcessEnv,
  folder = electronPackage(),
): Promise<{ binary: string } | { obstacle: string }> {
  const failure = join(folder, 'download-failed');
  const mayDownload = !env.ELECTRON_SKIP_BINARY_DOWNLOAD && !existsSync(failure);
  if (!findElectron(env, folder) && mayDownload) {
    console.error('Downloading Electron…');
    const options = { env, stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT } as const;
    const [code] = await once(spawn(process.execPath, [join(folder, 'install.js')], options), 'exit');
    if (code !== 0) writeFileSync(failure, '');
  }
  const binary = findElectron(env, folder);
  if (!binary) {
    const why = existsSync(failure) ? 'could not be downloaded' : 'is not installed';
    return { obstacle: `Electron ${why} ("npx install-electron" fetches it)` };
  }
  rmSync(failure, { force: true });
  return { binary };
}

export function hasDisplay(env: NodeJS.ProcessEnv, platform: NodeJS.Platform = process.platform): boolean {
  return platform === 'darwin' || platform === 'win32' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Why no window can open here, as far as that is known without trying. */
export function windowObstacle(
  env: NodeJS.ProcessEnv,
  platform = process.platform,
  uid = process.getuid?.(),
): string | null {
  if (!hasDisplay(env, platform)) return 'there is no display';
  return platform === 'linux' && uid === 0 ? 'Electron does not run as root with its sandbox on' : null;
}
