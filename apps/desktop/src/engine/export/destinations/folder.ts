import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Destination } from './destination.ts';
import { FileThread } from './file-thread.ts';
import { alreadyThere, cannotWrite, makeTargetFolder } from './target-folder.ts';

/** The folder may hold other files. `closingNames` are those written last, checked now so that a refusal is quick. */
export async function openFolder(folder: string, closingNames: string[]): Promise<Destination> {
  const taken = closingNames.map((name) => join(folder, name)).find((path) => existsSync(path));
  if (taken) throw alreadyThere(taken);
  const unmake = await makeTargetFolder(folder);
  const written: string[] = [];
  // A copy keeps the library's owner-only mode, but an export is for others.
  const mode = 0o666 & ~process.umask();
  const threads = [new FileThread(), new FileThread()] as const;
  const closeThreads = async (): Promise<void> => void (await Promise.all(threads.map((thread) => thread.close())));
  let added = 0;
  return {
    async add(name, content, modified) {
      const path = join(folder, name);
      try {
        await threads[added++ % 2 ? 1 : 0].create({ path, content, modified, mode });
        written.push(name);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EEXIST') throw alreadyThere(path);
        written.push(name);
        throw 'path' in content && !existsSync(content.path) ? error : cannotWrite(path, error);
      }
    },
    finish: closeThreads,
    async abandon() {
      await closeThreads();
      for (const name of written.reverse()) await rm(join(folder, name), { force: true }).catch(() => {});
      await unmake();
    },
  };
}
