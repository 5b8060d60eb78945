import { FramecapError } from '@framecap/shared/errors';
import type { AppSwitch, LogLine } from '@framecap/shared/model/context';
import type { Frame, FrameFilter } from '@framecap/shared/model/frame';
import type { Gap, Session } from '@framecap/shared/model/session';
import type { Library } from '../library/library.ts';

/** A log can hold private data, so a part of a session takes only the lines from this close to its frames. */
const LOG_MARGIN_MS = 5000;

/** What goes into an export. It is read from the library as it is needed, and does not grow with a running session. */
export interface Selection {
  session: Session;
  total: number;
  gaps: Gap[];
  apps: AppSwitch[];
  frames(): Iterable<Frame>;
  logLines(): Iterable<LogLine>;
  pathOf(frame: Frame): string;
}

export async function select(library: Library, sessionId: string, filter: FrameFilter): Promise<Selection> {
  await library.prepareFilter(sessionId, filter);
  const session = library.getSession(sessionId);
  const total = library.countFrames(sessionId, filter);
  if (total === 0) {
    const why = session.frameCount === 0 ? 'The session has no frames' : 'No frame passes the filter. Widen it';
    throw new FramecapError('NOT_FOUND', `There is nothing to export. ${why}.`);
  }
  const frames = (): Iterable<Frame> => Iterator.from(library.frames(sessionId, filter)).take(total);
  const log = (): Iterable<LogLine> => library.logLines(sessionId);
  return {
    session,
    total,
    gaps: library.gaps(sessionId),
    apps: library.appSwitches(sessionId),
    frames,
    logLines: total >= session.frameCount ? log : () => linesNear(frames(), log()),
    pathOf: (frame) => library.pathOf(frame),
  };
}

function* linesNear(frames: Iterable<Frame>, lines: Iterable<LogLine>): Generator<LogLine> {
  const times = Iterator.from(frames).map(({ timestamp }) => Date.parse(timestamp));
  let next = times.next();
  for (const line of lines) {
    const time = Date.parse(line.timestamp);
    while (!next.done && next.value + LOG_MARGIN_MS < time) next = times.next();
    if (next.done) return;
    if (time >= next.value - LOG_MARGIN_MS) yield line;
  }
}
