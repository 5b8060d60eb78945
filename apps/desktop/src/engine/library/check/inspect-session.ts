import { existsSync } from 'node:fs';
import { formatCount } from '@framecap/shared/text/format';
import { type Index, openScratchIndex } from '../database/index-database.ts';
import { findSessionRow } from '../database/session-rows.ts';
import { type Replay, replayJournal } from '../recovery/replay-journal.ts';
import type { Store } from '../store.ts';
import { type ImageFindings, inspectImages } from './inspect-images.ts';
import { sessionDigest } from './session-digest.ts';

const FILES_NAMED = 5;

export interface SessionFindings {
  sessionId: string;
  frameCount: number;
  journal: Replay;
  problems: string[];
}

const JOURNAL_FAULTS: Record<Exclude<Replay, 'whole'>, string> = {
  torn: 'its journal is cut short or damaged',
  damaged: 'its journal is missing, cut short or damaged',
  newer: 'it was written by a newer Framecap, and is left as it is',
};

/** Null for a session that is on its way in or out. */
export async function inspectSession(
  store: Store,
  sessionId: string,
  isWriting: (sessionId: string) => boolean,
): Promise<SessionFindings | null> {
  const { index, layout } = store;
  const current = () => findSessionRow(index, sessionId);
  const before = current();
  if (before && (before.deletedAt !== null || before.startedAt === null)) return null;
  const label = before ? `Session "${before.name}" (${sessionId})` : `Session ${sessionId}`;
  const findings = (journal: Replay, faults: string[]): SessionFindings => ({
    sessionId,
    frameCount: before?.frameCount ?? 0,
    journal,
    problems: faults.map((fault) => `${label}: ${fault}.`),
  });
  if (!existsSync(layout.session(sessionId))) return findings('damaged', ['its folder is missing']);

  const scratch = openScratchIndex();
  try {
    let journal = await replayJournal(scratch, layout, sessionId);
    const replayed = findSessionRow(scratch, sessionId);
    if (journal === 'whole' && (replayed?.journalBytes ?? 0) < (before?.journalBytes ?? 0)) journal = 'damaged';
    if (journal === 'newer') return findings(journal, [JOURNAL_FAULTS.newer]);
    const images = await inspectImages(layout, sessionId, before ? hashesOf(index, before.key) : new Map());

    // The library is in use meanwhile. What was added or erased since the start is no fault.
    const after = current();
    if (before?.key !== after?.key || after?.deletedAt != null || after?.erasing) return null;
    const unchanged = before?.journalBytes === after?.journalBytes && !isWriting(sessionId);
    if (after && !unchanged) return findings('whole', describeImages(stillWrong(images, hashesOf(index, after.key))));

    const faults = after ? describeImages(images) : [];
    if (journal !== 'whole') faults.unshift(JOURNAL_FAULTS[journal]);
    else if (!after || !replayed || sessionDigest(index, after.key) !== sessionDigest(scratch, replayed.key)) {
      faults.unshift('the index does not agree with its journal');
    }
    return findings(journal, faults);
  } finally {
    scratch.close();
  }
}

function hashesOf(index: Index, session: number): Map<string, string> {
  return new Map(index.tuples<[string, string]>('SELECT file, sha256 FROM images WHERE session = ?', session));
}

function stillWrong({ missing, altered }: ImageFindings, expected: Map<string, string>): ImageFindings {
  const isExpected = (file: string): boolean => expected.has(file);
  return { missing: missing.filter(isExpected), altered: altered.filter(isExpected), unlisted: [] };
}

function describeImages({ missing, altered, unlisted }: ImageFindings): string[] {
  const describe = (files: string[], fault: string): string[] => {
    const names = `${files.slice(0, FILES_NAMED).join(', ')}${files.length > FILES_NAMED ? ', …' : ''}`;
    return files.length === 0 ? [] : [`${formatCount(files.length, 'image')} ${fault} (${names})`];
  };
  return [
    ...describe(missing, 'missing'),
    ...describe(altered, 'damaged or changed since the capture'),
    ...describe(unlisted, 'not listed in its journal'),
  ];
}
