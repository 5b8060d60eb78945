import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import { userDirectory } from '../runtime/places.ts';

/** A path as people type or paste it: perhaps with `~`, or in the quotes that Windows adds on "Copy as path". */
export function absolutePath(typed: string, env: NodeJS.ProcessEnv): string {
  const bare = typed.trim().replace(/^"(.*)"$/, '$1');
  const path = /^~($|[\\/])/.test(bare) ? join(userDirectory(env), bare.slice(1)) : bare;
  if (isAbsolute(path) && !path.includes('\0')) return resolve(path);
  const example = join(userDirectory(env), 'Framecap');
  throw new FramecapError('BAD_REQUEST', `"${typed}" is not a full path. Write it from the top, like ${example}.`);
}

/** The path itself, or else the nearest folder above it that exists. */
export function nearestExisting(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestExisting(dirname(path));
}
