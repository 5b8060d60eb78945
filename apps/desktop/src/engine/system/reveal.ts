import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';

/** Shows a path in the file manager, if it lies in one of `allowed`. No file is ever opened or run. */
export async function reveal(path: string, allowed: string[], env: NodeJS.ProcessEnv): Promise<void> {
  const real = await realpath(path).catch(() => null);
  // Without a real path, the written one decides; so the answer says nothing of what exists elsewhere.
  const roots = real ? await Promise.all(allowed.map((root) => realpath(root).catch(() => root))) : allowed;
  if (!roots.some((root) => contains(root, real ?? path))) {
    throw new FramecapError('PERMISSION_DENIED', 'Framecap shows only its library, its log and its exports.');
  }
  if (!real) throw new FramecapError('NOT_FOUND', `${path} is no longer there. It was moved or deleted.`);

  const cannot = (cause?: unknown): FramecapError =>
    new FramecapError('NOT_SUPPORTED', `No file manager could be started. The path is ${real}`, { cause });
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) throw cannot();
  const [command, ...args] = revealCommand(process.platform, real, (await stat(real)).isDirectory());
  const child = spawn(command, args, { env, stdio: 'ignore', detached: true, windowsVerbatimArguments: true });
  child.unref();
  await once(child, 'spawn').catch((cause: unknown) => Promise.reject(cannot(cause)));
}

export function revealCommand(platform: NodeJS.Platform, path: string, isFolder: boolean): [string, ...string[]] {
  if (platform === 'darwin') return ['open', '-R', path];
  // Explorer wants the quotes around the path alone. A Windows path cannot hold one.
  if (platform === 'win32') return ['explorer.exe', `/select,"${path}"`];
  return ['xdg-open', isFolder ? path : dirname(path)];
}

function contains(root: string, path: string): boolean {
  const way = relative(root, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
