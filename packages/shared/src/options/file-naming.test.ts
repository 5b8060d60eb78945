import { expect, test } from 'vitest';
import vectors from '../../vectors/naming.json' with { type: 'json' };
import { formatDate } from './date-pattern.ts';
import { dateFormatFault, frameFileName, prefixFault } from './file-naming.ts';

test.each(vectors.dates)('$pattern gives $text', ({ pattern, time, text }) => {
  expect(dateFormatFault(pattern)).toBeNull();
  expect(formatDate(pattern, time)).toBe(text);
});

test.each(vectors.names)('names a file $name', (vector) => {
  expect(frameFileName(vector, { ...vector, format: vector.format as 'png' })).toBe(vector.name);
});

test('refuses what would give a name that some system cannot hold', () => {
  expect(vectors.badDateFormats.filter((pattern) => !dateFormatFault(pattern))).toEqual([]);
  expect(vectors.badPrefixes.filter((prefix) => !prefixFault(prefix))).toEqual([]);
});
