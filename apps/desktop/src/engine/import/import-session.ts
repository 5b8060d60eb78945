import { randomUUID } from 'node:crypto';
import { basename, isAbsolute } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import type { LogLine } from '@framecap/shared/model/context';
import { sessionRecordSchema } from '@framecap/shared/wire/records';
import * as z from 'zod';
import type { Library, SessionWriter } from '../library/library.ts';
import { mapAhead } from '../runtime/map-ahead.ts';
import type { PreparedWork, Progress } from '../runtime/progress.ts';
import { openArchive } from './archive.ts';
import { fromExport } from './from-export.ts';
import { fromScreenshots } from './from-screenshots.ts';
import { sessionRecords } from './session-records.ts';
import type { ImportSource } from './source.ts';

/** Appends that overlap share their fsyncs. */
const APPENDS_AT_ONCE = 16;
const LOG_LINES_AT_ONCE = 2000;

/** The work gives the new session's id. */
export async function prepareImport(library: Library, path: string): Promise<PreparedWork<string>> {
  if (!isAbsolute(path))
    throw new FramecapError('BAD_REQUEST', `"${path}" is not a full path. Give one from the root.`);
  using opened = new DisposableStack();
  const { files } = opened.use(await openArchive(path));
  const name =
    basename(path)
      .replace(/\.zip$/i, '')
      .trim()
      .slice(0, 200) || 'Imported screenshots';
  const source = (await fromExport(files)) ?? fromScreenshots(files, name);
  const archive = opened.move();
  return { total: source.total, run: (progress) => store(library, source, progress).finally(() => archive.dispose()) };
}

async function store(library: Library, source: ImportSource, progress: Progress): Promise<string> {
  const { name, phone = null, options, tags = [], note = '', clockOffset = null } = source.session;
  // Keeping the id keeps the names of exported files. A second import of one export is a second session.
  const keepsId = z.guid().safeParse(source.session.id).success && !library.hasSession(source.session.id.toLowerCase());
  const id = keepsId ? source.session.id.toLowerCase() : randomUUID();
  const writer = await library.createSession({ id, name, source: 'import', phone, options });
  try {
    if (clockOffset !== null) writer.setClockOffset(clockOffset);
    for (const change of source.apps) writer.addAppSwitch(change);
    await storeLog(writer, source, progress);
    await storeRecords(library, writer, id, source, progress);
    if (tags.length > 0 || note) library.updateSession(id, { tags, note });
    await writer.close();
    return id;
  } catch (error) {
    await writer.discard();
    throw error;
  }
}

async function storeLog(writer: SessionWriter, source: ImportSource, progress: Progress): Promise<void> {
  const lines: LogLine[] = [];
  for await (const line of source.logLines(progress)) {
    if (lines.push(line) === LOG_LINES_AT_ONCE) writer.addLogLines(lines.splice(0));
  }
  if (lines.length > 0) writer.addLogLines(lines);
}

async function storeRecords(
  library: Library,
  writer: SessionWriter,
  sessionId: string,
  source: ImportSource,
  progress: Progress,
): Promise<void> {
  let seq = 0;
  const appends = mapAhead(
    sessionRecords(source, source.frames(progress)),
    APPENDS_AT_ONCE,
    async ({ record, frame }) => {
      const checked = sessionRecordSchema.safeParse({ ...record, sessionId, seq: ++seq });
      if (!checked.success) {
        throw new FramecapError(
          'STORAGE_ERROR',
          `The manifest is damaged (${z.prettifyError(checked.error)}). Export again.`,
        );
      }
      await writer.append(checked.data, frame?.image.bytes);
      return frame;
    },
  );
  for await (const frame of appends) {
    if (frame?.starred || frame?.note)
      library.updateFrame(sessionId, frame.frameNumber, { starred: frame.starred, note: frame.note });
  }
  if (seq === 0)
    throw new FramecapError(
      'NOT_FOUND',
      'There is no image that can be imported. Choose PNG or JPEG files, or a Framecap export.',
    );
}
