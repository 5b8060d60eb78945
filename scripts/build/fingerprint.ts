import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const NOT_BUILT = /\.test\.tsx?$|[\\/]testing[\\/]/;

/** Every file in these files and folders, in a fixed order. */
export function filesIn(paths: string[]): string[] {
  return paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isDirectory()) return stats ? [path] : [];
    return readdirSync(path, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .sort();
  });
}

/** Changes when a source file is edited, added or removed. Reads no contents, so it takes milliseconds. */
export function fingerprint(paths: string[]): string {
  const hash = createHash('sha256');
  for (const file of filesIn(paths).filter((path) => !NOT_BUILT.test(path))) {
    const stats = statSync(file, { throwIfNoEntry: false });
    hash.update(`${file}\0${stats?.size}\0${stats?.mtimeMs}\0`);
  }
  return hash.digest('hex');
}
