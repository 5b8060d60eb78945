import { statSync } from 'node:fs';
import { applyEntries } from '../database/apply-entries.ts';
import type { Index } from '../database/index-database.ts';
import { findSessionRow } from '../database/session-rows.ts';
import { FORMAT_VERSION } from '../folder/identity.ts';
import type { Layout } from '../folder/layout.ts';
import type { Entry } from '../journal/entries.ts';
import { readJournal } from '../journal/journal-lines.ts';

/**
 * - `torn`: the journal ends in something that is no entry, as a crash during a write leaves it.
 * - `damaged`: it is missing, shorter than the index knows it, or has entries after a line that is none.
 */
export type Replay = 'whole' | 'torn' | 'damaged' | 'newer';

/** Applies what the index lacks of a journal, up to the first line that is not an entry. Writes only to the index. */
export async function replayJournal(index: Index, layout: Layout, sessionId: string): Promise<Replay> {
  const path = layout.journal(sessionId);
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? -1;
  let applied = findSessionRow(index, sessionId)?.journalBytes ?? 0;
  if (size < applied || size === 0) return 'damaged';
  if (size === applied) return 'whole';

  let broken = false;
  for await (const lines of readJournal(path, applied)) {
    const entries: Entry[] = [];
    let end = applied;
    let entryAfterBreak = false;
    for (const { text, entry, end: lineEnd } of lines) {
      if (end === 0 && !broken && isNewerHeader(text)) return 'newer';
      // A header is the first line, and no other.
      broken ||= entry === null || (entry.type === 'session') !== (end === 0);
      if (broken || entry === null) {
        entryAfterBreak ||= entry !== null;
        continue;
      }
      entries.push(entry);
      end = lineEnd;
    }
    if (entries.length > 0) applyEntries(index, sessionId, entries, end - applied);
    applied = end;
    if (entryAfterBreak) return 'damaged';
  }
  if (applied === 0) return 'damaged';
  return applied === size ? 'whole' : 'torn';
}

/** Looks at the text, because a later version's header need not be a valid entry of this one. */
function isNewerHeader(text: string): boolean {
  return Number(/^\{"type":"session","version":(\d+)/.exec(text)?.[1]) > FORMAT_VERSION;
}
