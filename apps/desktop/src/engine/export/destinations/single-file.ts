import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { lstat, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { alreadyThere, cannotWrite, makeTargetFolder } from './target-folder.ts';

/** One file that takes its name only once it is whole. */
export interface SingleFile {
  write(content: Readable): Promise<void>;
  finish(): Promise<void>;
  abandon(): Promise<void>;
}

export async function openSingleFile(path: string): Promise<SingleFile> {
  if (await lstat(path).catch(() => null)) throw alreadyThere(path);
  const unmake = await makeTargetFolder(dirname(path));
  const partial = `${path}.${randomBytes(3).toString('hex')}.partial`;
  const fail = (error: NodeJS.ErrnoException): never => {
    throw error.code === 'EEXIST' ? alreadyThere(path) : cannotWrite(path, error);
  };
  return {
    write: (content) =>
      pipeline(content, createWriteStream(partial, { flags: 'wx', highWaterMark: 1 << 20 })).catch(fail),
    async finish() {
      // A rename would replace a file that has appeared meanwhile, so the name is claimed first.
      await writeFile(path, '', { flag: 'wx' }).catch(fail);
      await rename(partial, path).catch((error) => rm(path).then(() => fail(error)));
    },
    async abandon() {
      await rm(partial, { force: true }).catch(() => {});
      await unmake();
    },
  };
}
