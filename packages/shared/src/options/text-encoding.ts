import { invalidOptions } from './problems.ts';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused by name, never guessed at. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = unicodeFormOf(bytes);
  const text = encoding === 'utf-32' ? null : tryDecode(encoding, bytes);
  if (text !== null) return text;
  const found = { 'utf-32': 'is in UTF-32', 'utf-16le': 'is damaged UTF-16', 'utf-16be': 'is damaged UTF-16' };
  const fault = encoding === 'utf-8' ? describeLegacyText(bytes) : found[encoding];
  throw invalidOptions([{ path: '', message: `The file ${fault}. Save it as UTF-8 and try again.` }]);
}

/** Options begin with an ASCII character, so zero bytes give a wide encoding away even with no mark. */
function unicodeFormOf([first, second, third, fourth]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function tryDecode(encoding: string, bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Each code page, with what its text usually holds. The first that fits is named. */
const CODE_PAGES: [name: string, typical: RegExp][] = [
  ['Shift_JIS', /[\u3041-\u30ff]{2}/],
  ['Windows-1251', /[а-я]{4}/],
  ['EUC-KR', /[\uac00-\ud7a3]{2} [\uac00-\ud7a3]{2}/],
  ['GBK', /[\u4e00-\u9fff]{2}/],
];

function describeLegacyText(bytes: Uint8Array): string {
  if (bytes.includes(0)) return 'is not text';
  const lines = new TextDecoder().decode(bytes).split(/\r\n?|\n/);
  const line = lines.findIndex((text) => text.includes('\uFFFD')) + 1;
  const likely = CODE_PAGES.find(([name, typical]) => typical.test(tryDecode(name, bytes) ?? ''))?.[0];
  return `is not UTF-8 or UTF-16 (see line ${line}). It is in a legacy code page, perhaps ${likely ?? 'Windows-1252'}`;
}
