import { appendFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import type { Log } from './surroundings.ts';

const MAX_FILE_BYTES = 2_000_000;
const OLDER_FILES = 3;
const MAX_ENTRY_CHARACTERS = 16_000;
const SECRET = /(bearer\s+|framecap-\d+=|(?:token|password)[\w-]*["']?\s*[=:]\s*["']?)[\w.~+/%-]+/gi;

export function logFilePath(home: string): string {
  return join(home, 'logs', 'framecap.log');
}

/**
 * Each entry is appended whole and at once. So the last words before a crash are kept, and the app and any number of
 * commands can share the file.
 */
export function openLog(home: string, maxFileBytes = MAX_FILE_BYTES): Log & { close(): void } {
  const path = logFilePath(home);
  let closed = false;

  function write(level: string, message: string, error?: unknown): void {
    if (closed) return;
    const text = error === undefined ? message : `${message}: ${inspect(error)}`;
    // Indenting keeps a line break in a phone's or a user's text from passing for another entry.
    const entry = text
      .slice(0, MAX_ENTRY_CHARACTERS)
      .replace(SECRET, '$1[hidden]')
      .replace(/\r\n?|\n/g, '\n    ');
    try {
      const size = statSync(path, { throwIfNoEntry: false })?.size;
      if (size === undefined) mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      else if (size >= maxFileBytes) rotate(path);
      appendFileSync(path, `${new Date().toISOString()} ${level} [${process.pid}] ${entry}\n`, { mode: 0o600 });
    } catch {
      // A full or read-only disk must not turn a log line into a failure of the work that it describes.
    }
  }

  return {
    info: (message) => write('INFO ', message),
    warn: (message, error) => write('WARN ', message, error),
    error: (message, error) => write('ERROR', message, error),
    close: () => {
      closed = true;
    },
  };
}

export async function readLogEnd(home: string, lines = 300): Promise<string> {
  const text = await readFile(logFilePath(home), 'utf8').catch(() => '');
  return text.trimEnd().split('\n').slice(-lines).join('\n');
}

function rotate(path: string): void {
  for (let age = OLDER_FILES; age > 0; age--) {
    const younger = age === 1 ? path : `${path}.${age - 1}`;
    if (existsSync(younger)) renameSync(younger, `${path}.${age}`);
  }
}
