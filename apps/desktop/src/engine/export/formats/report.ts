import { FramecapError } from '@framecap/shared/errors';
import type { LogLine } from '@framecap/shared/model/context';
import { LOG_FILE } from '@framecap/shared/model/manifest';
import type { Conversion } from '@framecap/shared/model/transfer';
import type { Progress } from '../../runtime/progress.ts';
import type { Destination } from '../destinations/destination.ts';
import { Drafts } from '../drafts.ts';
import type { Selection } from '../selection.ts';
import { writeFrames } from '../write-frames.ts';
import { dealer } from './between-frames.ts';
import { draftLog } from './bundle.ts';
import { frameCard, gapRow, type LogExcerpt, lastLogRow, REPORT_END, reportStart } from './report-markup.ts';

const INDEX = 'index.html';
export const REPORT_CLOSING_FILES = [LOG_FILE, INDEX];

const MAX_REPORT_FRAMES = 5000;
const MAX_LINES_A_FRAME = 200;

export function checkReportSize({ total }: Selection): void {
  if (total <= MAX_REPORT_FRAMES) return;
  throw new FramecapError(
    'BAD_REQUEST',
    `A report holds at most ${MAX_REPORT_FRAMES} frames, and this one would have ${total}. ` +
      'Export a range or only the distinct screens, or use a folder or a ZIP.',
  );
}

/** An offline page with no script, beside its images. */
export async function writeReport(
  selection: Selection,
  conversion: Conversion,
  destination: Destination,
  progress: Progress,
): Promise<void> {
  await using drafts = await Drafts.create();
  const gapsBefore = dealer(selection.gaps, ({ from }) => from);
  const linesBefore = dealer(selection.logLines(), ({ timestamp }) => timestamp);
  await drafts.write(INDEX, reportStart(selection));
  for await (const frame of writeFrames(selection, conversion, destination, progress)) {
    for (const gap of gapsBefore(frame.timestamp)) await drafts.write(INDEX, gapRow(gap));
    await drafts.write(INDEX, frameCard(frame, selection.session, excerpt(linesBefore(frame.timestamp))));
  }
  await drafts.write(
    INDEX,
    Array.from(gapsBefore(), gapRow).join('') + lastLogRow(excerpt(linesBefore())) + REPORT_END,
  );
  await draftLog(selection, drafts, progress.signal);
  await drafts.deliver(REPORT_CLOSING_FILES, destination);
}

/** Of a flood, the page keeps the latest lines and every crash or ANR; the log file has them all. */
function excerpt(all: Iterable<LogLine>): LogExcerpt {
  const incidents: LogLine[] = [];
  const latest: LogLine[] = [];
  let count = 0;
  for (const line of all) {
    count++;
    latest.push(line);
    const dropped = latest.length > MAX_LINES_A_FRAME ? latest.shift() : undefined;
    if (dropped?.incident) incidents.push(dropped);
  }
  return { lines: [...incidents, ...latest], count };
}
