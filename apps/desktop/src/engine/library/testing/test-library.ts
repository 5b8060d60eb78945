import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Library } from '../library.ts';
import { openLibrary } from '../open-library.ts';
import { quietSurroundings } from './recorder.ts';

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'framecap-library-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Closed, and removed if it was made here, when the test ends. */
export async function openTestLibrary(directory = temporaryFolder(), surroundings = quietSurroundings()) {
  const library = await openLibrary(directory, surroundings);
  onTestFinished(() => library.close());
  return library;
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

export function filesContaining(folder: string, text: string): string[] {
  return filesIn(folder).filter((file) => readFileSync(join(folder, file)).includes(text));
}

/** All that a user can see in a library. */
export function contentOf(library: Library) {
  return {
    id: library.id,
    sessions: library.listSessions().map((session) => ({
      session,
      frames: [...library.frames(session.id, {})],
      gaps: library.gaps(session.id),
      apps: library.appSwitches(session.id),
      logs: [...library.logLines(session.id)],
    })),
  };
}
