import type { SearchHit } from './answers.ts';

const MAX_TERMS = 16;
const MAX_TERM_LENGTH = 100;
const EXCERPT_LENGTH = 160;
const LEAD_IN = 30;

/** The words of a query. No character has a meaning of its own, but quotation marks around a word are dropped. */
export function termsOf(query: string): string[] {
  const words = query
    .toWellFormed()
    .normalize()
    .split(/[\s\p{Cc}]+/u);
  const terms = words.map((word) => [...(word.replace(/^"+|"+$/g, '') || word)].slice(0, MAX_TERM_LENGTH).join(''));
  return [...new Set(terms.filter(Boolean))].slice(0, MAX_TERMS);
}

/** Runs of three characters that together cover a term. Indexing these finds any part of a word, in any script. */
export function trigramsOf(term: string): string[] {
  const characters = [...term];
  if (characters.length < 3) return [];
  return Array.from({ length: Math.ceil(characters.length / 3) }, (_, part) => {
    const start = Math.min(3 * part, characters.length - 3);
    return characters.slice(start, start + 3).join('');
  });
}

/** Lower case, and no accents on Latin letters, as in the index. Each character keeps its position. */
export function fold(text: string): string {
  const plain = text.replace(/[\u00c0-\u024f\u1e00-\u1eff]/g, (letter) => letter.normalize('NFD').charAt(0));
  return plain.toLowerCase().replaceAll('ς', 'σ');
}

/** The text around its first match, cut into parts that match and parts that do not. */
export function excerptOf(text: string, terms: string[]): SearchHit['excerpt'] {
  const line = text.replace(/\s+/g, ' ');
  const folded = fold(line);
  const matches = new Uint8Array(line.length);
  for (const term of terms.map(fold)) {
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + 1))
      matches.fill(1, at, at + term.length);
  }
  const wholeCharacterAt = (at: number): number => (/[\udc00-\udfff]/.test(line.charAt(at)) ? at - 1 : at);
  const start = wholeCharacterAt(Math.max(0, matches.indexOf(1) - LEAD_IN));
  const end = wholeCharacterAt(Math.min(line.length, start + EXCERPT_LENGTH));

  const parts: SearchHit['excerpt'] = start > 0 ? [{ text: '…', match: false }] : [];
  const add = (text: string, match: boolean): void => {
    const last = parts.at(-1);
    if (last?.match === match) last.text += text;
    else parts.push({ text, match });
  };
  for (let at = start; at < end; at++) add(line.charAt(at), matches[at] === 1);
  if (end < line.length) add('…', false);
  return parts;
}
