import { type AppSwitch, LOG_LEVELS, type LogLine } from '@framecap/shared/model/context';
import type { Gap } from '@framecap/shared/model/session';
import type { Index } from './index-database.ts';
import { toInstant } from './session-rows.ts';

type Timed<Value> = Omit<Value, 'timestamp'> & { time: number };
type LogRow = Timed<LogLine> & { id: number };

const LOG_COLUMNS = 'id, time, level, tag, pid, message, incident';
const LOG_PAGE = 1000;

const toLogLine = ({ id: _id, time, ...line }: LogRow): LogLine => ({ timestamp: toInstant(time), ...line });

export function readGaps(index: Index, session: number): Gap[] {
  return index
    .tuples<[number, number | null, Gap['reason'], number]>(
      `SELECT fromTime, coalesce(toTime, (SELECT endedAt FROM sessions WHERE key = session)), reason, skippedTicks
       FROM gaps WHERE session = ? ORDER BY fromTime, rowid`,
      session,
    )
    .map(([from, to, reason, skippedTicks]) => ({
      from: toInstant(from),
      to: to === null ? null : toInstant(to),
      reason,
      skippedTicks,
    }));
}

export function readAppSwitches(index: Index, session: number): AppSwitch[] {
  return index
    .all<Timed<AppSwitch>>('SELECT time, app, activity, appVersion FROM apps WHERE session = ? ORDER BY time', session)
    .map(({ time, ...change }) => ({ timestamp: toInstant(time), ...change }));
}

export function* readLogLines(index: Index, session: number): Generator<LogLine> {
  let after: Pick<LogRow, 'time' | 'id'> | undefined = { time: Number.MIN_SAFE_INTEGER, id: 0 };
  while (after) {
    const page: LogRow[] = index.all<LogRow>(
      `SELECT ${LOG_COLUMNS} FROM logs WHERE session = ? AND (time, id) > (?, ?) ORDER BY time, id LIMIT ${LOG_PAGE}`,
      session,
      after.time,
      after.id,
    );
    yield* page.map(toLogLine);
    after = page.at(-1);
  }
}

export function readIncidents(index: Index, session: number): LogLine[] {
  const sql = `SELECT ${LOG_COLUMNS} FROM logs INDEXED BY incidents WHERE session = ? AND incident IS NOT NULL ORDER BY time`;
  return index.all<LogRow>(sql, session).map(toLogLine);
}

export interface LogWindow {
  around: string;
  minLevel: LogLine['level'];
  limit: number;
}

/** Half of the lines lie on each side of the moment, unless one side has fewer. */
export function readLogWindow(index: Index, session: number, { around, minLevel, limit }: LogWindow): LogLine[] {
  const levels = LOG_LEVELS.slice(LOG_LEVELS.indexOf(minLevel)).join('');
  const side = (condition: string): LogRow[] =>
    index.all<LogRow>(
      `SELECT ${LOG_COLUMNS} FROM logs WHERE session = ? AND instr(?, level) AND ${condition} LIMIT ?`,
      session,
      levels,
      Date.parse(around),
      limit,
    );
  const before = side('time <= ? ORDER BY time DESC, id DESC');
  const after = side('time > ? ORDER BY time, id');
  const earlier = before.slice(0, Math.max(Math.ceil(limit / 2), limit - after.length)).reverse();
  return [...earlier, ...after.slice(0, limit - earlier.length)].map(toLogLine);
}
