import { FramecapError, messageOf } from '@framecap/shared/errors';

export const REPAIR_ADVICE = 'Close Framecap and run "framecap library check --repair".';

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export const isDiskFull = (error: unknown): boolean =>
  /^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL|SQLITE_IOERR_SHMSIZE)$/.test(codeOf(error));

export const isIndexDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

export function damaged(what: string, cause?: unknown): FramecapError {
  return new FramecapError('STORAGE_ERROR', `${what} Nothing was overwritten. ${REPAIR_ADVICE}`, { cause });
}

export function tooNew(directory: string): FramecapError {
  return new FramecapError(
    'NOT_SUPPORTED',
    `The library in ${directory} was written by a newer Framecap, and was left as it is. Update Framecap, or choose another library folder.`,
  );
}

export function readOnly(directory: string, cause?: unknown): FramecapError {
  return new FramecapError(
    'STORAGE_ERROR',
    `The library in ${directory} is read-only. Give yourself write access to it, copy it to a writable folder, or choose another library folder.`,
    { cause },
  );
}

/** Puts a failure of the disk or of SQLite into words. Anything else is returned as it came. */
export function explainStorageError(error: unknown, directory: string): unknown {
  const code = codeOf(error);
  if (error instanceof FramecapError || !/^(E[A-Z]+$|SQLITE_)/.test(code)) return error;
  if (isIndexDamage(error)) return damaged(`The index of the library in ${directory} is damaged.`, error);
  if (/^(EACCES|EPERM|EROFS|SQLITE_READONLY)/.test(code)) return readOnly(directory, error);
  const message = isDiskFull(error)
    ? `The disk that holds the library in ${directory} is full. Free some space; what was captured is safe.`
    : `The library in ${directory} cannot be used: ${messageOf(error)}. Check that this is a folder on a connected disk, or choose another library folder.`;
  return new FramecapError('STORAGE_ERROR', message, { cause: error });
}
