import { existsSync } from 'node:fs';
import { chmod, constants, copyFile, rm, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Content, Destination } from './destination.ts';
import { alreadyThere, cannotWrite, makeTargetFolder } from './target-folder.ts';

/** The folder may hold other files. `closingNames` are those written last, checked now so that a refusal is quick. */
export async function openFolder(folder: string, closingNames: string[]): Promise<Destination> {
  const taken = closingNames.map((name) => join(folder, name)).find((path) => existsSync(path));
  if (taken) throw alreadyThere(taken);
  const unmake = await makeTargetFolder(folder);
  const written: string[] = [];
  // A copy keeps the library's owner-only mode, but an export is for others. Some file systems have no modes to set.
  const mode = 0o666 & ~process.umask();
  const shareLikeAnyFile = (path: string): Promise<void> => chmod(path, mode).catch(() => {});
  return {
    async add(name, content, modified) {
      const path = join(folder, name);
      try {
        await createExclusively(path, content);
        await Promise.all([utimes(path, modified, modified), shareLikeAnyFile(path)]);
        written.push(name);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EEXIST') throw alreadyThere(path);
        written.push(name);
        throw 'path' in content && !existsSync(content.path) ? error : cannotWrite(path, error);
      }
    },
    finish: async () => {},
    async abandon() {
      for (const name of written.reverse()) await rm(join(folder, name), { force: true }).catch(() => {});
      await unmake();
    },
  };
}

function createExclusively(path: string, content: Content): Promise<void> {
  if ('bytes' in content) return writeFile(path, content.bytes, { flag: 'wx' });
  return copyFile(content.path, path, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
}
