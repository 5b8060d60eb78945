import {
  LOG_FILE,
  MANIFEST_CSV,
  MANIFEST_FORMAT,
  MANIFEST_JSON,
  MANIFEST_VERSION,
  type ManifestFrame,
} from '@framecap/shared/model/manifest';
import type { Conversion } from '@framecap/shared/model/transfer';
import { stringify } from 'csv-stringify/sync';
import type { Progress } from '../../runtime/progress.ts';
import type { Destination } from '../destinations/destination.ts';
import { Drafts } from '../drafts.ts';
import type { Selection } from '../selection.ts';
import { writeFrames } from '../write-frames.ts';
import { dealer, describeGap } from './between-frames.ts';

/** `manifest.json` comes last: an export that has it is whole. */
export const BUNDLE_CLOSING_FILES = [LOG_FILE, MANIFEST_CSV, MANIFEST_JSON];

const COLUMNS: (keyof Row)[] = [
  'frameNumber',
  'timestamp',
  'file',
  'width',
  'height',
  'sha256',
  'format',
  'bytes',
  'trigger',
  'changePercent',
  'black',
  'starred',
  'note',
  'app',
  'activity',
  'gapBefore',
];
const ROWS_AT_ONCE = 500;

type Row = ManifestFrame & { gapBefore: string };

/** The images, both manifests and the log: what a folder or a ZIP holds. */
export async function writeBundle(
  selection: Selection,
  conversion: Conversion,
  destination: Destination,
  progress: Progress,
): Promise<void> {
  await using drafts = await Drafts.create();
  const { session, gaps, apps } = selection;
  const head = JSON.stringify({ format: MANIFEST_FORMAT, version: MANIFEST_VERSION, session, gaps, apps }, null, 2);
  await drafts.write(MANIFEST_JSON, `${head.slice(0, -'\n}'.length)},\n  "frames": [`);
  // Without the byte-order mark, Excel reads the file in the system's code page.
  await drafts.write(MANIFEST_CSV, `\uFEFF${COLUMNS.join(',')}\r\n`);

  const gapsBefore = dealer(gaps, ({ from }) => from);
  const rows: Row[] = [];
  let separator = '';
  for await (const frame of writeFrames(selection, conversion, destination, progress)) {
    await drafts.write(MANIFEST_JSON, `${separator}\n    ${JSON.stringify(frame)}`);
    separator = ',';
    rows.push({ ...frame, gapBefore: Array.from(gapsBefore(frame.timestamp), describeGap).join('; ') });
    if (rows.length === ROWS_AT_ONCE) await drafts.write(MANIFEST_CSV, toCsv(rows.splice(0)));
  }
  await drafts.write(MANIFEST_CSV, toCsv(rows));
  await drafts.write(MANIFEST_JSON, '\n  ]\n}\n');
  await draftLog(selection, drafts, progress.signal);
  await drafts.deliver(BUNDLE_CLOSING_FILES, destination);
}

export async function draftLog(selection: Selection, drafts: Drafts, signal: AbortSignal): Promise<void> {
  for (const line of selection.logLines()) {
    signal.throwIfAborted();
    await drafts.write(LOG_FILE, `${JSON.stringify(line)}\n`);
  }
}

/** Excel splits on `;` in many languages, and then reads what follows one as a cell, quotes or no quotes. */
const FORMULA_START = /(^\s*|[;\r\n\t]\s*)(?=[=+\-@＝＋－＠])/g;

function toCsv(rows: Row[]): string {
  // As lists, since the library would parse each column's name as a path, for every cell.
  const cells = rows.map((row) => COLUMNS.map((column) => row[column]));
  return stringify(cells, {
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    cast: { boolean: String, string: (text) => text.replace(FORMULA_START, "$1'") },
  });
}
