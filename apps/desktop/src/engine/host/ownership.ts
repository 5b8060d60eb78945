import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import Database from 'better-sqlite3';

export interface EngineAddress {
  origin: string;
  token: string;
}

export interface Announcement extends EngineAddress {
  adbServer: string;
}

/** The right to open a library. One process has it at a time. */
export interface Ownership {
  readonly directory: string;
  /** Tells other commands of this user where to join. */
  announce(address: Announcement): void;
  release(): void;
}

const addressFile = (directory: string): string => join(directory, 'engine.json');

/**
 * Null if another engine owns the library. The lock is SQLite's lock on an empty file: it works on every system, and
 * ends with its process however that dies, so it is never stale.
 */
export function tryToOwn(directory: string): Ownership | null {
  let lock: Database.Database | undefined;
  try {
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    lock = new Database(createLockFile(directory), { timeout: 0 });
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    rmSync(addressFile(directory), { force: true });
  } catch (error) {
    lock?.close();
    if (error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY') return null;
    throw new FramecapError(
      'STORAGE_ERROR',
      `The library at ${directory} cannot be written (${messageOf(error)}). ` +
        'Make that folder writable, or choose another with --library.',
    );
  }
  return {
    directory,
    announce(address) {
      const draft = `${addressFile(directory)}.new`;
      writeFileSync(draft, JSON.stringify({ ...address, pid: process.pid }), { mode: 0o600 });
      renameSync(draft, addressFile(directory));
    },
    release() {
      rmSync(addressFile(directory), { force: true });
      lock.close();
    },
  };
}

function createLockFile(directory: string): string {
  const file = join(directory, 'engine.lock');
  try {
    // Never opened if it exists: closing any descriptor of a file drops this process's POSIX locks on it.
    writeFileSync(file, '', { flag: 'wx', mode: 0o600 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  return file;
}

/** Null while the owner has announced nothing: it is starting, closing, or only reading. */
export function readAddress(directory: string): Announcement | null {
  try {
    const { origin, token, adbServer } = JSON.parse(readFileSync(addressFile(directory), 'utf8')) as Announcement;
    // A library may come from someone else, and must not send requests off this machine.
    return /^http:\/\/127\.0\.0\.1:\d+$/.test(origin) ? { origin, token, adbServer } : null;
  } catch {
    return null;
  }
}
