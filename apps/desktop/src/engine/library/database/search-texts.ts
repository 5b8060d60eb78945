import type { EntryOf } from '../journal/entries.ts';
import type { Index } from './index-database.ts';
import type { SessionRow } from './session-rows.ts';

export function setSessionText(index: Index, session: SessionRow): void {
  const tags: string[] = JSON.parse(session.tags);
  replaceText(index, session.key, 'session', 0, [session.name, ...tags, session.note].filter(Boolean).join(' · '));
}

export function setNoteText(index: Index, session: number, frameNumber: number, note: string): void {
  replaceText(index, session, 'note', frameNumber, note);
}

/** Each app and activity is found once per session, where it first came up. */
export function addAppText(index: Index, session: number, { time, app, activity }: EntryOf<'app'>): void {
  if (app === null) return;
  index.run(
    `INSERT INTO texts (session, kind, position, text) VALUES (?, 'app', ?, ?)
     ON CONFLICT DO UPDATE SET position = min(position, excluded.position)`,
    session,
    time,
    activity === null ? app : `${app} ${activity}`,
  );
}

function replaceText(index: Index, session: number, kind: string, position: number, text: string): void {
  index.run('DELETE FROM texts WHERE session = ? AND kind = ? AND position = ?', session, kind, position);
  if (text === '') return;
  index.run('INSERT INTO texts (session, kind, position, text) VALUES (?, ?, ?, ?)', session, kind, position, text);
}
