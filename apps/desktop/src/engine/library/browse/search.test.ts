import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, recordSampleSession } from '../testing/sample-session.ts';
import { seedSession } from '../testing/seed-session.ts';
import { openTestLibrary } from '../testing/test-library.ts';
import { excerptOf } from './search-terms.ts';

const marked = (excerpt: { text: string; match: boolean }[]) =>
  excerpt.map(({ text, match }) => (match ? `[${text}]` : text)).join('');

test('names, tags, notes, apps and log lines are found by any part of their words', async () => {
  const library = await openTestLibrary();
  const id = await recordSampleSession(library);
  library.updateFrame(id, 0, { note: '支付失败 a*b NOT "x" ÜBER' });
  const find = (query: string) =>
    library.search(query).map((hit) => `${hit.kind} ${hit.frameNumber} ${marked(hit.excerpt)}`);

  expect(find('CAFE payment')).toEqual(['session null [Café] checkout · regression · [payment]s · Second attempt']);
  expect(find('total')).toEqual(['note 4 The [total] is wrong', 'log 1 Cart: [Total]: 12,50 €']);
  expect(library.search('total').map(({ timestamp }) => timestamp)).toEqual([null, at(2.5)]);
  expect(find('example.sh')).toEqual(['app 1 com.[example.sh]op .Cart']);
  expect(find('"runtime fatal"')).toEqual(['log 4 Android[Runtime]: [FATAL] EXCEPTION: main']);
  expect(find('€ total')).toEqual(['log 1 Cart: [Total]: 12,50 [€]']);
  expect(find('失败')).toEqual(['note 0 支付[失败] a*b NOT "x" ÜBER']);
  expect(find('a*b NOT u\u0308ber')).toEqual(['note 0 支付失败 [a*b] [NOT] "x" [ÜBER]']);
  expect([find('total cafe'), find('  '), find('totwro')]).toEqual([[], [], []]);

  library.updateFrame(id, 4, { note: '' });
  library.updateSession(id, { name: 'Renamed' });
  expect([find('wrong'), find('cafe'), find('renamed').length]).toEqual([[], [], 1]);
});

test('a long log gives its newest matches, whether the words are rare, common or both', async () => {
  const library = await openTestLibrary();
  await seedSession(library, { frames: 2000, logs: true });
  const find = (query: string) => library.search(query).map(({ frameNumber }) => frameNumber);
  expect(find('request 777 finished')).toEqual([1777, 777]);
  expect(find('777 shopping')).toEqual([]);
  expect(find('777 108')).toEqual([]);
  expect(find('request finished')).toEqual(Array.from({ length: 20 }, (_, at) => 1999 - at));
});

test('any text is a valid query, and finds a note that holds it', async () => {
  const library = await openTestLibrary();
  const id = await recordSampleSession(library);
  const syntax = fc.constantFrom(...'"\'*^():-+{}%_\\\0 ', 'NEAR', 'AND', 'OR', 'text:', '\ud800');
  await fc.assert(
    fc.property(fc.string({ unit: syntax }), (query) => Array.isArray(library.search(query))),
    { seed: 1, numRuns: 300 },
  );
  expect(library.search('x'.repeat(100_000))).toEqual([]);
  const words = fc.string({
    unit: fc.oneof(fc.constantFrom(...'"*(:-éÉßİΣя語😀'), fc.constantFrom(...'abcXYZ')),
    minLength: 1,
  });
  await fc.assert(
    fc.property(words, (word) => {
      library.updateFrame(id, 0, { note: `about ${word}` });
      expect(library.search(word)).toContainEqual(expect.objectContaining({ kind: 'note', frameNumber: 0 }));
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('a long text is cut around its match, never within a character', () => {
  const excerpt = marked(excerptOf(`${'😀'.repeat(50)} needle ${'😀'.repeat(200)}`, ['needle']));
  expect(excerpt).toMatch(/^…😀+ \[needle\] 😀+…$/u);
});
