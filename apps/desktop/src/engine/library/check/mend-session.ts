import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, rm, stat } from 'node:fs/promises';
import { captureOptionsSchema } from '@framecap/shared/options/schema';
import { findSessionRow } from '../database/session-rows.ts';
import { publishDraft } from '../folder/durable-files.ts';
import { FORMAT_VERSION } from '../folder/identity.ts';
import { frameNumberOfFile } from '../folder/layout.ts';
import { withImage } from '../images/decode.ts';
import type { Entry, EntryOf } from '../journal/entries.ts';
import { encodeEntries } from '../journal/journal-lines.ts';
import type { Store } from '../store.ts';
import { inspectImages } from './inspect-images.ts';
import type { SessionFindings } from './inspect-session.ts';
import { entriesInIndex, entriesInJournal } from './salvage-entries.ts';
import type { SetAside } from './set-aside.ts';

type FrameEntry = EntryOf<'frame'>;

const isFrame = (entry: Entry): entry is FrameEntry => entry.type === 'frame';

/** Writes a session's journal anew, from all that is left of it: its readable lines, the index, and the images. */
export async function mendSession(
  store: Store,
  { sessionId, journal }: SessionFindings,
  aside: SetAside,
): Promise<void> {
  const { index, layout, libraryId } = store;
  await rm(layout.sessionThumbnails(sessionId), { recursive: true, force: true });
  if (!existsSync(layout.session(sessionId))) return;

  const path = layout.journal(sessionId);
  const row = findSessionRow(index, sessionId);
  const readable = await entriesInJournal(path);
  const indexKnowsMore = row && journal !== 'whole' && row.journalBytes >= encodeEntries(readable).length;
  const known = indexKnowsMore ? entriesInIndex(index, row, libraryId) : readable;

  const hashes = new Map(known.filter(isFrame).map(({ file, sha256 }) => [file, sha256]));
  const { missing, altered, unlisted } = await inspectImages(layout, sessionId, hashes);
  const lost = new Set([...missing, ...altered]);
  if (journal === 'whole' && lost.size + unlisted.length === 0) return;

  const kept = known.map((entry): Entry => {
    if (!isFrame(entry) || !lost.has(entry.file)) return entry;
    return { type: 'erasedFrame', seq: entry.seq, time: entry.time, frameNumber: entry.frameNumber, file: entry.file };
  });
  const taken = new Set(kept.filter(isFrame).map(({ frameNumber }) => frameNumber));
  const found: FrameEntry[] = [];
  for (const file of unlisted) {
    const frame = taken.has(frameNumberOfFile(file)) ? null : await frameFromImage(layout.image(sessionId, file), file);
    if (!frame) altered.push(file);
    else if (taken.add(frame.frameNumber)) found.push(frame);
  }
  const entries = assemble(kept, found, libraryId);
  if (!entries) return aside.move(layout.session(sessionId));

  aside.copy(path);
  await rm(layout.journalDraft(sessionId), { force: true });
  publishDraft(layout.journalDraft(sessionId), path, encodeEntries(entries));
  for (const file of altered) aside.move(layout.image(sessionId, file));
}

/** Null unless the whole image can be decoded. The file's time stands in for the frame's. */
async function frameFromImage(path: string, file: string): Promise<FrameEntry | null> {
  const size = await withImage(path, (image) => image.stats().then(() => image.metadata())).catch(() => null);
  if (!size) return null;
  const [content, { mtimeMs }] = await Promise.all([readFile(path), stat(path)]);
  return {
    type: 'frame',
    seq: 0,
    time: Math.max(0, Math.round(mtimeMs)),
    frameNumber: frameNumberOfFile(file),
    file,
    sha256: hash('sha256', content),
    bytes: content.length,
    width: size.width,
    height: size.height,
    trigger: 'import',
    changePercent: 100,
    black: false,
  };
}

/** Makes up a header and a start where those were lost. Null if there is nothing to make a session of. */
function assemble(kept: Entry[], found: FrameEntry[], libraryId: string): Entry[] | null {
  const rest = kept.filter(({ type }) => type !== 'session' && type !== 'started');
  const first = rest.find(isFrame) ?? found[0];
  const started =
    kept.find(({ type }) => type === 'started') ??
    (first && {
      type: 'started',
      seq: 0,
      time: first.time,
      screen: { width: first.width, height: first.height, density: 0 },
    });
  if (started?.type !== 'started') return null;
  const header: Entry = kept.find(({ type }) => type === 'session') ?? {
    type: 'session',
    version: FORMAT_VERSION,
    libraryId,
    time: started.time,
    name: 'Recovered session',
    source: 'import',
    phone: null,
    options: captureOptionsSchema.parse({}),
  };
  // Found frames come first, so that any stars and notes that were made on them apply.
  return [header, started, ...found, ...rest];
}
