import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOptionsFile } from './options-file.ts';
import { describeProblem } from './problems.ts';

const OPTIONS = { capture: { interval: 500 }, notification: { title: 'Café 日本 😀' } };
const JSON_TEXT = JSON.stringify(OPTIONS, null, 2);
const LITERAL =
  "{\n  capture: { interval: 500, }, // twice a second\n  /* shown */ notification: { title: 'Café 日本 😀' },\n}";
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const titled = (...bytes: number[]) =>
  Buffer.concat([Buffer.from('{\n"title": "'), Buffer.from(bytes), Buffer.from('"}')]);

function refusalOf(file: string | Buffer): string {
  try {
    return `Accepted: ${JSON.stringify(readOptionsFile(Buffer.from(file)))}`;
  } catch (error) {
    expect(error.code).toBe('INVALID_OPTIONS');
    return error.details.problems.map(describeProblem).join('\n');
  }
}

test.each([
  ['UTF-8', JSON_TEXT],
  ['UTF-8 with a mark', `\ufeff${JSON_TEXT}`],
  ['UTF-16 with a mark', utf16(`\ufeff${JSON_TEXT}`)],
  ['UTF-16 without one', utf16(JSON_TEXT)],
  ['big-endian UTF-16 with a mark', utf16(`\ufeff${JSON_TEXT}`).swap16()],
  ['big-endian UTF-16 without one', utf16(JSON_TEXT).swap16()],
  ['an object literal', LITERAL],
  ['CRLF', LITERAL.replaceAll('\n', '\r\n')],
  ['CR', `// first\r${LITERAL.replaceAll('\n', '\r')}`],
  ['a declaration', `/** Options. */\nexport const options: CaptureOptions = ${LITERAL};\n// end`],
  ['a Markdown code block', ['```json', JSON_TEXT, '```'].join('\r\n')],
  ['a default export', `export default ${LITERAL}`],
  ['a product of numbers', LITERAL.replace('500', '5 * 1_00')],
])('reads %s', (_, file) => {
  expect(readOptionsFile(Buffer.from(file))).toEqual(OPTIONS);
});

test.each([
  ['Windows-1252', titled(0x43, 0x61, 0x66, 0xe9)],
  ['Windows-1252', titled(0x47, 0x72, 0xf6, 0xdf, 0x65, 0x20, 0xe4, 0x6e, 0x64, 0x65, 0x72, 0x6e)],
  ['Windows-1251', titled(0xc7, 0xe0, 0xef, 0xe8, 0xf1, 0xfc, 0x20, 0xe8, 0xe4, 0xb8, 0xf2)],
  ['Shift_JIS', titled(0x83, 0x65, 0x83, 0x58, 0x83, 0x67)],
  ['GBK', titled(0xc6, 0xc1, 0xc4, 0xbb, 0xb2, 0xb6, 0xbb, 0xf1)],
])('refuses %s by name, with the line', (name, file) => {
  expect(refusalOf(file)).toMatch(new RegExp(`line 2.*${name}.*Save it as UTF-8`));
});

test.each([
  ['', 'holds no options'],
  ['// only this', 'holds no options'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'UTF-32'],
  [utf16('{}').subarray(0, 3), 'damaged UTF-16'],
  ['{\n  a: 1\n  b: 2\n}', 'line 3, column 3'],
  ['{ “a”: 1 }', 'straight quotes'],
  ['{ a: { b: 1,\n "b": 2 } }', 'a.b: "b" at line 2, column 2 is given twice'],
  [
    String.raw`{ source: "C:\Pictures\logo.png" }`,
    'source: "C:\\Pictures\\logo.png" at line 1, column 11 has a lone backslash',
  ],
  ['{ a: 0500 }', 'line 1, column 6'],
  ['{}\n{}', 'Something follows'],
  [`{"a":"${'x'.repeat(1024 * 1024)}"}`, 'limit of 1 MB'],
  ['['.repeat(40) + ']'.repeat(40), 'nested'],
  ['['.repeat(200_000), 'not JSON'],
  [`${'/* a */ '.repeat(120_000)}`, 'holds no options'],
])('refuses bad file %#', (file, reason) => {
  expect(refusalOf(file)).toContain(reason);
});

test('runs nothing', () => {
  const code = [
    '{ a: (globalThis.ran = 1) }',
    '{ get a() { globalThis.ran = 1 } }',
    '{ [globalThis.ran = 1]: 2 }',
    '{ ...b }',
    `{ a: \`\${b}\` }`,
  ];
  for (const file of code) expect(refusalOf(file)).toContain('nothing in the file is run');
  expect(globalThis).not.toHaveProperty('ran');
});

test('reads any JSON as JSON.parse does', async () => {
  await fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4, stringUnit: 'binary' }), (value) => {
      const text = JSON.stringify(value);
      expect(readOptionsFile(Buffer.from(text))).toEqual(JSON.parse(text));
    }),
    { seed: 7, numRuns: 500 },
  );
});
