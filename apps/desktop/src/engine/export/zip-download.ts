import type { Readable } from 'node:stream';
import type { FrameFilter } from '@framecap/shared/model/frame';
import type { Conversion } from '@framecap/shared/model/transfer';
import { suggestedName } from '@framecap/shared/text/export-name';
import type { Library } from '../library/library.ts';
import { createZip } from './destinations/zip.ts';
import { fill } from './export-session.ts';
import { writeBundle } from './formats/bundle.ts';
import { select } from './selection.ts';

/** A ZIP export as a stream. Destroying the stream cancels it; a failure destroys it, which a browser shows as a failed download. */
export async function streamZip(
  library: Library,
  sessionId: string,
  filter: FrameFilter,
  conversion: Conversion,
): Promise<{ name: string; bytes: Readable }> {
  const selection = await select(library, sessionId, filter);
  const zip = createZip();
  const unwatched = { signal: new AbortController().signal, advance: () => {}, skip: () => {} };
  fill(zip, writeBundle(selection, conversion, zip, unwatched)).catch(() => {});
  return { name: suggestedName(selection.session.name, 'zip'), bytes: zip.bytes };
}
