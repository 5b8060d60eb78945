import { existsSync, readSync, statSync } from 'node:fs';
import { appendFile, rm, writeFile } from 'node:fs/promises';
import { THUMBNAIL_WIDTHS } from '@framecap/shared/api/urls';
import { hasFrame, imageByFile } from '../database/frame-rows.ts';
import { sessionRow } from '../database/session-rows.ts';
import { flushFile, flushFolder, PRIVATE_FILE, publishDraft, withFile } from '../folder/durable-files.ts';
import { drawOnReserve } from '../folder/reserve.ts';
import { type JournalLine, readJournal } from '../journal/journal-lines.ts';
import type { Store } from '../store.ts';
import { removeFiles } from './purge-session.ts';

/** Erases frames, given in rising order. Once the `erase` entry is durable, a crash only delays the rest. */
export async function eraseFrames(store: Store, sessionId: string, frameNumbers: readonly number[]): Promise<void> {
  if (frameNumbers.length === 0) return;
  const journal = store.journal(sessionId);
  await journal.takeTurn(async () => {
    drawOnReserve(store.layout);
    await journal.append([{ type: 'erase', ranges: toRanges(frameNumbers) }]);
    store.announce(sessionId);
    await store.index.flush();
    await finishErasing(store, sessionId);
  });
}

/** Clears the disk of frames that have left the index: images, thumbnails, journal lines and old index pages. */
export async function finishErasing(store: Store, sessionId: string): Promise<void> {
  // Images go first: the journal's old lines are the list of them, and its new copy may need their room.
  await removeUnusedImages(store, sessionId);
  try {
    await rewriteJournal(store, sessionId);
  } finally {
    await rm(store.layout.journalDraft(sessionId), { force: true });
  }
  store.index.emptyLog();
}

async function removeUnusedImages({ index, layout }: Store, sessionId: string): Promise<void> {
  const { key } = sessionRow(index, sessionId);
  const hasThumbnails = existsSync(layout.sessionThumbnails(sessionId));
  for await (const lines of readJournal(layout.journal(sessionId))) {
    const files = new Set(lines.flatMap(({ entry }) => (entry?.type === 'frame' ? [entry.file] : [])));
    const unused = [...files].filter((file) => !imageByFile(index, key, file));
    await removeFiles(unused.map((file) => layout.image(sessionId, file)));
    if (!hasThumbnails) continue;
    await removeFiles(
      unused.flatMap((file) => THUMBNAIL_WIDTHS.map((width) => layout.thumbnail(sessionId, file, width))),
    );
  }
  await flushFolder(layout.session(sessionId));
  if (hasThumbnails) await flushFolder(layout.sessionThumbnails(sessionId));
}

async function rewriteJournal({ index, layout }: Store, sessionId: string): Promise<void> {
  const { key } = sessionRow(index, sessionId);
  const [path, draft] = [layout.journal(sessionId), layout.journalDraft(sessionId)];
  const rewrite = ({ text, entry }: JournalLine): string => {
    if (entry?.type === 'erase') return '';
    if (entry?.type !== 'frame' && entry?.type !== 'editFrame') return `${text}\n`;
    if (hasFrame(index, key, entry.frameNumber)) return `${text}\n`;
    if (entry.type === 'editFrame') return '';
    const { seq, time, frameNumber, file } = entry;
    return `${JSON.stringify({ type: 'erasedFrame', seq, time, frameNumber, file })}\n`;
  };

  await writeFile(draft, '', { mode: PRIVATE_FILE });
  let copied = 0;
  for await (const lines of readJournal(path)) {
    await appendFile(draft, lines.map(rewrite).join(''));
    copied = lines.at(-1)?.end ?? copied;
  }
  await flushFile(draft);

  // Edits may have been appended meanwhile. From here on nothing is awaited, so no other can slip in.
  const late = Buffer.alloc(statSync(path).size - copied);
  withFile(path, 'r', (file) => readSync(file, late, { position: copied }));
  publishDraft(draft, path, late);
  index.run('UPDATE sessions SET erasing = 0, journalBytes = ? WHERE key = ?', statSync(path).size, key);
}

function toRanges(numbers: readonly number[]): [number, number][] {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  return ranges;
}
