import type { EntryOf } from '../journal/entries.ts';
import { blockOf } from './frame-blocks.ts';
import type { Index } from './index-database.ts';
import { setNoteText } from './search-texts.ts';
import type { SessionRow } from './session-rows.ts';

export function addFrame(index: Index, session: SessionRow, frame: EntryOf<'frame'>): void {
  const image = index.run(
    'INSERT OR IGNORE INTO images (session, file, sha256, bytes) VALUES (?, ?, ?, ?)',
    session.key,
    frame.file,
    frame.sha256,
    frame.bytes,
  );
  const row = index.run(
    `INSERT OR IGNORE INTO frames (session, number, time, file, width, height, trigger, changePercent, black)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    session.key,
    frame.frameNumber,
    frame.time,
    frame.file,
    frame.width,
    frame.height,
    frame.trigger,
    frame.changePercent,
    Number(frame.black),
  );
  session.bytes += image.changes * frame.bytes;
  session.frameCount += row.changes;
}

/** Moves the session on past a frame, whether that is kept or erased. */
export function passFrame(
  session: SessionRow,
  { frameNumber, file, time }: EntryOf<'frame' | 'erasedFrame'>,
  changedBlocks: Set<number>,
): void {
  changedBlocks.add(blockOf(session.lastFrame)).add(blockOf(frameNumber));
  if (session.endedAt !== null) session.endedAt = Math.max(session.endedAt, time);
  if (frameNumber < session.lastFrame) return;
  session.lastFrame = frameNumber;
  session.lastFile = file;
}

export function editFrame(
  index: Index,
  session: SessionRow,
  { frameNumber, starred, note }: EntryOf<'editFrame'>,
  changedBlocks: Set<number>,
): void {
  const { changes } = index.run(
    'UPDATE frames SET starred = coalesce(?, starred), note = coalesce(?, note) WHERE session = ? AND number = ?',
    starred === undefined ? null : Number(starred),
    note ?? null,
    session.key,
    frameNumber,
  );
  if (changes === 0) return;
  if (note !== undefined) setNoteText(index, session.key, frameNumber, note);
  changedBlocks.add(blockOf(frameNumber));
}

export function eraseFrameRows(
  index: Index,
  session: SessionRow,
  { ranges }: EntryOf<'erase'>,
  changedBlocks: Set<number>,
): void {
  const { key } = session;
  for (const range of ranges) {
    const erased = index.tuples<[number]>(
      'DELETE FROM frames WHERE session = ? AND number BETWEEN ? AND ? RETURNING number',
      key,
      ...range,
    );
    for (const [number] of erased) changedBlocks.add(blockOf(number));
    session.frameCount -= erased.length;
    index.run("DELETE FROM texts WHERE session = ? AND kind = 'note' AND position BETWEEN ? AND ?", key, ...range);
  }
  const unused = 'session = @key AND file NOT IN (SELECT file FROM frames WHERE session = @key)';
  for (const [bytes] of index.tuples<[number]>(`DELETE FROM images WHERE ${unused} RETURNING bytes`, { key })) {
    session.bytes -= bytes;
  }
  index.run(`DELETE FROM screens WHERE ${unused}`, { key });
  session.erasing = 1;
}
