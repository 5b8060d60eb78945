import type { Index } from '../database/index-database.ts';
import { toInstant } from '../database/session-rows.ts';
import type { SearchHit } from './answers.ts';
import { excerptOf, fold, termsOf, trigramsOf } from './search-terms.ts';

const HITS_PER_KIND = 20;
/** The index only proposes candidates, and knows no word under three characters. This many of the newest are read. */
const CANDIDATES = 10_000;
/** A trigram in no more lines than this is rare. */
const RARE_LINES = 500;

interface Row {
  session: number;
  position: number;
  text: string;
}

/** Finds the texts that contain every word of the query: the newest of each kind. */
export function search(index: Index, query: string): SearchHit[] {
  const terms = termsOf(query);
  if (terms.length === 0) return [];
  return (['session', 'note', 'app', 'log'] as const).flatMap((kind) =>
    findRows(index, kind, terms).map((row) => ({
      kind,
      ...nameOf(index, row.session),
      frameNumber: frameOf(index, kind, row),
      timestamp: kind === 'log' || kind === 'app' ? toInstant(row.position) : null,
      excerpt: excerptOf(row.text, terms),
    })),
  );
}

function findRows(index: Index, kind: SearchHit['kind'], terms: string[]): Row[] {
  const trigrams = terms.flatMap(trigramsOf).map((trigram) => `"${trigram.replaceAll('"', '""')}"`);
  const [table, position] = kind === 'log' ? ['logs', 'time'] : ['texts', 'position'];
  const [source, condition, order] =
    trigrams.length > 0
      ? [`${table}Search AS f CROSS JOIN ${table} AS t ON t.id = f.rowid`, `${table}Search MATCH @match`, 'f.rowid']
      : [`${table} AS t`, 'TRUE', 't.id'];
  const candidates = index.iterate<Row>(
    `SELECT t.session, t.${position} AS position, t.text FROM ${source}
     WHERE ${condition} ${kind === 'log' ? '' : 'AND t.kind = @kind'}
       AND +t.session NOT IN (SELECT key FROM sessions WHERE deletedAt NOTNULL OR startedAt IS NULL)
     ORDER BY ${order} DESC LIMIT ${CANDIDATES}`,
    { match: (kind === 'log' && rareInLogs(index, trigrams)) || trigrams.join(' '), kind },
  );
  const wanted = terms.map(fold);
  const rows: Row[] = [];
  for (const row of candidates) {
    const text = fold(row.text);
    if (wanted.every((term) => text.includes(term)) && rows.push(row) === HITS_PER_KIND) break;
  }
  return rows;
}

/** Reading the few lines of a rare trigram is quicker than walking the lists of the common ones, which grow with the log. */
function rareInLogs(index: Index, trigrams: string[]): string | undefined {
  const beyondRare = `SELECT 1 FROM logsSearch WHERE logsSearch MATCH ? LIMIT 1 OFFSET ${RARE_LINES}`;
  return trigrams.find((trigram) => index.get(beyondRare, trigram) === undefined);
}

function nameOf(index: Index, session: number): Pick<SearchHit, 'sessionId' | 'sessionName'> {
  const [[sessionId, sessionName] = ['', '']] = index.tuples<[string, string]>(
    'SELECT id, name FROM sessions WHERE key = ?',
    session,
  );
  return { sessionId, sessionName };
}

/** For an app, the first frame that shows it; for a log line, the frame that was on the screen. */
function frameOf(index: Index, kind: SearchHit['kind'], { session, position }: Row): number | null {
  if (kind === 'session') return null;
  if (kind === 'note') return position;
  const nearest = (condition: string): number | undefined =>
    index.tuples<[number]>(
      `SELECT number FROM frames WHERE session = ? AND ${condition} LIMIT 1`,
      session,
      position,
    )[0]?.[0];
  const before = nearest('time <= ? ORDER BY time DESC, number DESC');
  const after = nearest('time >= ? ORDER BY time, number');
  return (kind === 'app' ? (after ?? before) : (before ?? after)) ?? null;
}
