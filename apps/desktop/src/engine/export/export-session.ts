import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import type { ExportRequest } from '@framecap/shared/model/transfer';
import type { Library } from '../library/library.ts';
import type { PreparedWork } from '../runtime/progress.ts';
import type { Destination } from './destinations/destination.ts';
import { openFolder } from './destinations/folder.ts';
import { openZipFile } from './destinations/zip.ts';
import { BUNDLE_CLOSING_FILES, writeBundle } from './formats/bundle.ts';
import { checkReportSize, REPORT_CLOSING_FILES, writeReport } from './formats/report.ts';
import { select } from './selection.ts';

export async function prepareExport(library: Library, request: ExportRequest): Promise<PreparedWork<void>> {
  const selection = await select(library, request.sessionId, request.filter);
  const target = checkTarget(request.target, library.directory);
  const into = (destination: Destination, write: typeof writeBundle): PreparedWork<void> => ({
    total: selection.total,
    run: (progress) => fill(destination, write(selection, request, destination, progress)),
  });
  switch (request.format) {
    case 'folder':
      return into(await openFolder(target, BUNDLE_CLOSING_FILES), writeBundle);
    case 'zip':
      return into(await openZipFile(target), writeBundle);
    case 'html':
      checkReportSize(selection);
      return into(await openFolder(target, REPORT_CLOSING_FILES), writeReport);
    case 'gif':
      if (request.convert)
        throw new FramecapError('BAD_REQUEST', 'A GIF cannot be converted. Leave out the conversion.');
      return (await import('./formats/gif.ts')).prepareGif(selection, target, request.scale);
  }
}

/** Finishes the destination once the writing is done, or else leaves nothing of it. */
export async function fill(destination: Destination, writing: Promise<void>): Promise<void> {
  try {
    await writing;
    await destination.finish();
  } catch (error) {
    await destination.abandon();
    throw error;
  }
}

function checkTarget(target: string, libraryDirectory: string): string {
  if (!isAbsolute(target))
    throw new FramecapError('BAD_REQUEST', `"${target}" is not a full path. Give one from the root.`);
  if ((realPath(resolve(target)) + sep).startsWith(realPath(libraryDirectory) + sep)) {
    throw new FramecapError('CONFLICT', `${target} lies inside the library. Export to a place outside it.`);
  }
  return resolve(target);
}

/** Follows links as far as the path exists. Only the native call also settles letter case, on Windows and macOS. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
