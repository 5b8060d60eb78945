import { FramecapError } from '@framecap/shared/errors';
import type { Frame } from '@framecap/shared/model/frame';
import type { Trigger } from '@framecap/shared/wire/records';
import { formatOfFile, relativeImagePath } from '../folder/layout.ts';
import type { Index } from './index-database.ts';
import { type SessionRow, toInstant } from './session-rows.ts';

export interface StoredImage {
  file: string;
  sha256: string;
  bytes: number;
}

interface FrameRow extends StoredImage {
  number: number;
  time: number;
  width: number;
  height: number;
  trigger: Trigger;
  changePercent: number;
  black: number;
  starred: number;
  note: string;
  app: string | null;
  activity: string | null;
}

// A frame's app is looked up when it is read, so that a switch that is reported late still counts.
const FRAMES_BY_NUMBER = `
  SELECT f.number, f.time, f.file, f.width, f.height, f.trigger, f.changePercent, f.black, f.starred, f.note,
         i.sha256, i.bytes, a.app, a.activity
  FROM json_each(@numbers) AS wanted
  CROSS JOIN frames AS f ON f.session = @session AND f.number = wanted.value
  CROSS JOIN images AS i ON i.session = @session AND i.file = f.file
  LEFT JOIN apps AS a
    ON a.session = @session AND a.time = (SELECT max(time) FROM apps WHERE session = @session AND time <= f.time)`;

/** In the order asked for. Numbers that name no frame are left out. */
export function readFrames(index: Index, session: SessionRow, numbers: readonly number[]): Frame[] {
  return index
    .all<FrameRow>(FRAMES_BY_NUMBER, { session: session.key, numbers: JSON.stringify(numbers) })
    .map((row) => ({
      sessionId: session.id,
      frameNumber: row.number,
      timestamp: toInstant(row.time),
      width: row.width,
      height: row.height,
      format: formatOfFile(row.file),
      bytes: row.bytes,
      sha256: row.sha256,
      file: relativeImagePath(session.id, row.file),
      trigger: row.trigger,
      changePercent: row.changePercent,
      black: row.black === 1,
      starred: row.starred === 1,
      note: row.note,
      app: row.app,
      activity: row.activity,
    }));
}

export function readFrame(index: Index, session: SessionRow, frameNumber: number): Frame {
  const [frame] = readFrames(index, session, [frameNumber]);
  if (!frame) throw new FramecapError('NOT_FOUND', `The session "${session.name}" has no frame ${frameNumber}.`);
  return frame;
}

export function hasFrame(index: Index, session: number, frameNumber: number): boolean {
  return index.get('SELECT 1 FROM frames WHERE session = ? AND number = ?', session, frameNumber) !== undefined;
}

export function imageByFile(index: Index, session: number, file: string): StoredImage | undefined {
  return index.get('SELECT file, sha256, bytes FROM images WHERE session = ? AND file = ?', session, file);
}

export function imageByHash(index: Index, session: number, sha256: string): StoredImage | undefined {
  return index.get(
    'SELECT file, sha256, bytes FROM images INDEXED BY imagesByHash WHERE session = ? AND sha256 = ?',
    session,
    sha256,
  );
}
