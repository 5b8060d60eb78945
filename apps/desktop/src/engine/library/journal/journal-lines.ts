import { createReadStream } from 'node:fs';
import type { Entry } from './entries.ts';

const NEWLINE = 0x0a;

export interface JournalLine {
  text: string;
  /** Null if the line is not a valid entry. */
  entry: Entry | null;
  /** The offset just after the line. */
  end: number;
}

export function encodeEntries(entries: readonly Entry[]): Buffer {
  return Buffer.from(entries.map((entry) => `${JSON.stringify(entry)}\n`).join(''));
}

/** Reads from a line's start, a few hundred lines at a time. What follows the last newline is no line, and is left out. */
export async function* readJournal(path: string, start = 0): AsyncGenerator<JournalLine[]> {
  // Opening a sound library reads no journal, so it should not pay for loading the schema.
  const { entrySchema } = await import('./entries.ts');
  const parse = (text: string): Entry | null => {
    try {
      return entrySchema.parse(JSON.parse(text));
    } catch {
      return null;
    }
  };
  let rest: Buffer = Buffer.alloc(0);
  let offset = start;
  for await (const chunk of createReadStream(path, { start, highWaterMark: 128 * 1024 })) {
    rest = Buffer.concat([rest, chunk]);
    const lines: JournalLine[] = [];
    for (let at = rest.indexOf(NEWLINE); at >= 0; at = rest.indexOf(NEWLINE)) {
      const text = rest.toString('utf8', 0, at);
      offset += at + 1;
      lines.push({ text, entry: parse(text), end: offset });
      rest = rest.subarray(at + 1);
    }
    if (lines.length > 0) yield lines;
  }
}
