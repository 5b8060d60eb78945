import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Index } from './index-database.ts';
import type { SessionRow } from './session-rows.ts';

const ROWS_PER_STEP = 2000;
const PAGES_PER_STEP = 200;
const TABLES = ['frames', 'images', 'frameBlocks', 'screens', 'gaps', 'apps', 'texts'];

/** Removes a session's rows, in steps that leave the event loop free. Its own row goes last, so this can be run again. */
export async function forgetSession(index: Index, session: SessionRow): Promise<void> {
  while (forgetLogLines(index, session.key) > 0) await nextTurn();
  if (session.logLineCount > 0) await compactLogSearch(index);
  for (const table of TABLES) {
    const sql = `DELETE FROM ${table} WHERE session = ? LIMIT ${ROWS_PER_STEP}`;
    while (index.run(sql, session.key).changes === ROWS_PER_STEP) await nextTurn();
  }
  index.run('DELETE FROM sessions WHERE key = ?', session.key);
}

function forgetLogLines(index: Index, session: number): number {
  return index.transaction(() => {
    const ids = index.tuples<[number]>(
      `DELETE FROM logs WHERE session = ? RETURNING id LIMIT ${ROWS_PER_STEP}`,
      session,
    );
    for (const [id] of ids) index.run('DELETE FROM logsSearch WHERE rowid = ?', id);
    return ids.length;
  });
}

/** FTS5 only marks lines as deleted; their text leaves the file when its segments are merged. */
async function compactLogSearch(index: Index): Promise<void> {
  const changesSoFar = (): number => index.get<{ count: number }>('SELECT total_changes() AS count')?.count ?? 0;
  // A negative count starts a merge of all segments, and a positive one carries it on. Under two changes, it is done.
  for (let pages = -PAGES_PER_STEP; ; pages = PAGES_PER_STEP) {
    const before = changesSoFar();
    index.run(`INSERT INTO logsSearch (logsSearch, rank) VALUES ('merge', ${pages})`);
    if (changesSoFar() - before < 2) return;
    await nextTurn();
  }
}
