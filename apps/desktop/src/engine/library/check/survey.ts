import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import type { LibraryCheck } from '@framecap/shared/api/library';
import { formatCount } from '@framecap/shared/text/format';
import { allSessionRows, findSessionRow, type SessionRow } from '../database/session-rows.ts';
import { JOURNAL_FILE } from '../folder/layout.ts';
import type { Store } from '../store.ts';

/** Looks only for what is missing. It opens no image and no journal, so it is quick, and holds up no capture. */
export async function surveyStore(store: Store): Promise<LibraryCheck> {
  const problems = existsSync(store.layout.identity) ? [] : ['library.json is missing.'];
  const sessions = allSessionRows(store.index).filter((row) => row.startedAt !== null && row.deletedAt === null);
  for (const session of sessions) {
    const faults = await findMissing(store, session);
    problems.push(...faults.map((fault) => `Session "${session.name}" (${session.id}): ${fault}.`));
  }
  return {
    problems: problems.map((message) => ({ message, repaired: false })),
    sessions: sessions.length,
    frames: sessions.reduce((sum, { frameCount }) => sum + frameCount, 0),
  };
}

async function findMissing({ index, layout }: Store, { id, key }: SessionRow): Promise<string[]> {
  const listed = (): string[] => index.tuples<[string]>('SELECT file FROM images WHERE session = ?', key).flat();
  const expected = listed();
  const names = await readdir(layout.session(id)).catch(() => null);
  // The library is in use meanwhile. What was added or erased since the start is no fault.
  const after = findSessionRow(index, id);
  if (!after || after.deletedAt !== null || after.erasing) return [];
  if (!names) return ['its folder is missing'];
  const present = new Set(names);
  const absent = new Set(expected.filter((file) => !present.has(file)));
  const missing = absent.size === 0 ? 0 : listed().filter((file) => absent.has(file)).length;
  return [
    ...(present.has(JOURNAL_FILE) ? [] : ['its journal is missing']),
    ...(missing === 0 ? [] : [`${formatCount(missing, 'image')} missing`]),
  ];
}
