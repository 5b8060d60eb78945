import type { Index } from '../database/index-database.ts';
import { toInstant } from '../database/session-rows.ts';
import type { SearchHit } from './answers.ts';
import { excerptOf, fold, termsOf } from './search-terms.ts';

const HITS_PER_KIND = 20;
/** The index is one of trigrams, which finds any part of a word in any script, but nothing shorter than this. */
const INDEXED_LENGTH = 3;
/** A shorter term is looked for line by line, in this many of the newest candidates. */
const LINES_SCANNED = 50_000;

interface Row {
  sessionId: string;
  sessionName: string;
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
      sessionId: row.sessionId,
      sessionName: row.sessionName,
      frameNumber: frameOf(index, kind, row),
      timestamp: kind === 'log' || kind === 'app' ? toInstant(row.position) : null,
      excerpt: excerptOf(row.text, terms),
    })),
  );
}

function findRows(index: Index, kind: SearchHit['kind'], terms: string[]): Row[] {
  const isIndexed = (term: string): boolean => [...term].length >= INDEXED_LENGTH;
  const phrases = terms.filter(isIndexed).map((term) => `"${term.replaceAll('"', '""')}"`);
  const shortTerms = terms.filter((term) => !isIndexed(term)).map(fold);
  const [table, position] = kind === 'log' ? ['logs', 'time'] : ['texts', 'position'];
  const [source, condition, order] =
    phrases.length > 0
      ? [`${table}Search AS f CROSS JOIN ${table} AS t ON t.id = f.rowid`, 'f.text MATCH @match', 'f.rowid']
      : [`${table} AS t`, 'TRUE', 't.id'];
  const candidates = index.iterate<Row>(
    `SELECT s.id AS sessionId, s.name AS sessionName, t.session, t.${position} AS position, t.text
     FROM ${source} CROSS JOIN sessions AS s ON s.key = t.session
     WHERE ${condition} ${kind === 'log' ? '' : 'AND t.kind = @kind'} AND s.deletedAt IS NULL AND s.startedAt NOTNULL
     ORDER BY ${order} DESC LIMIT ${LINES_SCANNED}`,
    { match: phrases.join(' '), kind },
  );
  const rows: Row[] = [];
  for (const row of candidates) {
    const text = shortTerms.length > 0 ? fold(row.text) : '';
    if (shortTerms.every((term) => text.includes(term)) && rows.push(row) === HITS_PER_KIND) break;
  }
  return rows;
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
