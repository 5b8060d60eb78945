import { access, constants, mkdir, rmdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { FramecapError, messageOf } from '@framecap/shared/errors';

/** Makes a writable folder, and gives the function that takes back whatever part of the path it had to make. */
export async function makeTargetFolder(folder: string): Promise<() => Promise<void>> {
  // Windows refuses to make a drive's root, such as that of a USB stick, even though it exists.
  const making = dirname(folder) === folder ? Promise.resolve(undefined) : mkdir(folder, { recursive: true });
  const firstMade = await making
    .then((made) => access(folder, constants.W_OK).then(() => made))
    .catch((error: unknown) => Promise.reject(cannotWrite(folder, error)));
  return async () => {
    // rmdir leaves a folder in which someone has since put something.
    for (let path = folder; firstMade !== undefined; path = dirname(path)) {
      const removed = await rmdir(path).then(
        () => true,
        () => false,
      );
      if (!removed || firstMade.endsWith(path)) return;
    }
  };
}

export function alreadyThere(path: string): FramecapError {
  return new FramecapError(
    'CONFLICT',
    `${path} already exists, and an export never overwrites. Choose a new name or an empty folder.`,
  );
}

export function cannotWrite(path: string, error: unknown): FramecapError {
  if (error instanceof FramecapError) return error;
  const full = (error as NodeJS.ErrnoException).code === 'ENOSPC';
  const remedy = full ? 'Free some space, or choose another disk' : 'Choose a folder that you can write to';
  return new FramecapError('STORAGE_ERROR', `${path} cannot be written (${messageOf(error)}). ${remedy}.`, {
    cause: error,
  });
}
