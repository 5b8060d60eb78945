import { type AnyNode, getLineInfo, type ObjectExpression, parse } from 'acorn';
import { type FramecapError, messageOf, type Problem } from '../errors.ts';
import { invalidOptions } from './problems.ts';
import { decodeText } from './text-encoding.ts';

export const MAX_OPTIONS_FILE_BYTES = 1024 * 1024;
const MAX_DEPTH = 32;
const MAX_PROBLEMS = 100;

const SKIPPED = String.raw`(?:\s|//[^\r\n]*(?![^\r\n])|/\*(?:[^*]|\*(?!/))*\*/)*`;
/** What comes along when an object is copied out of a program. */
const DECLARATION = String.raw`(?:export\s+default|module\.exports\s*=|(?:export\s+)?(?:const|let|var)\s+[\w$]+\s*(?::[\w$<>. ]+)?=)`;
const PREAMBLE = new RegExp(`^${SKIPPED}${DECLARATION}?`);
/** JavaScript drops the backslash of an unknown escape, which would quietly ruin a Windows path. */
const VALID_ESCAPE = /\\(?:["'`\\/bfnrtux\r\n])/g;
/** Blanked rather than cut out, so that lines and columns stay true. */
const MARKDOWN_FENCE = /^```\w*$/gm;
const CONSTANTS = new Map([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
]);
const ASSIGNMENT = 'options=';

/** Reads an options file as people save it. The text is parsed and never run. The result still needs checking. */
export function readOptionsFile(bytes: Uint8Array): unknown {
  if (bytes.length > MAX_OPTIONS_FILE_BYTES) throw refuse('The file is over the limit of 1 MB. Is it an options file?');
  return readOptionsText(decodeText(bytes));
}

/** Reads JSON, with comments and trailing commas if it likes, or a JavaScript object literal. */
export function readOptionsText(text: string): unknown {
  if (text.length > MAX_OPTIONS_FILE_BYTES) throw refuse('The text is over the limit of 1 MB.');
  const reader = new LiteralReader(text.replace(MARKDOWN_FENCE, (fence) => ' '.repeat(fence.length)));
  const value = reader.read();
  if (reader.problems.length > 0) throw invalidOptions(reader.problems);
  return value;
}

function refuse(message: string): FramecapError {
  return invalidOptions([{ path: '', message }]);
}

class LiteralReader {
  readonly problems: Problem[] = [];
  readonly #text: string;
  /** Added to a position in the parsed source, gives the position in the text. */
  readonly #shift: number;

  constructor(text: string) {
    this.#text = text;
    this.#shift = (PREAMBLE.exec(text)?.[0].length ?? 0) - ASSIGNMENT.length;
  }

  read(): unknown {
    const body = this.#text.slice(this.#shift + ASSIGNMENT.length);
    if (body === '') throw refuse('The file holds no options. Write {} for the defaults.');
    const [statement, extra] = this.#parse(ASSIGNMENT + body);
    if (statement?.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression' || extra) {
      throw refuse(
        `Something follows the options at ${this.#place((extra ?? statement)?.start ?? 0)}. Keep one object.`,
      );
    }
    return this.#value(statement.expression.right, []);
  }

  #parse(source: string): AnyNode[] {
    try {
      // A module is strict, so 0500 is refused rather than read as octal.
      return parse(source, { ecmaVersion: 2022, sourceType: 'module' }).body;
    } catch (error) {
      const position = error instanceof SyntaxError && 'pos' in error ? Number(error.pos) : ASSIGNMENT.length;
      const remedy = /[“”‘’„]/.test(source.charAt(position))
        ? 'Use straight quotes.'
        : 'Look for a missing comma, quote or brace, or a backslash that is not doubled.';
      const fault = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
      throw refuse(`This is not JSON or an object literal: ${fault} at ${this.#place(position)}. ${remedy}`);
    }
  }

  #value(node: AnyNode, path: (string | number)[]): unknown {
    if (path.length > MAX_DEPTH) throw refuse(`The file is nested more than ${MAX_DEPTH} levels deep.`);
    if (node.type === 'ObjectExpression') return this.#object(node, path);
    if (node.type === 'ArrayExpression') {
      return node.elements.map((item, index) => (item ? this.#value(item, [...path, index]) : null));
    }
    if (node.type === 'Identifier' && CONSTANTS.has(node.name)) return CONSTANTS.get(node.name);
    if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
      return this.#string(node, node.quasis[0]?.value.cooked ?? '', path);
    }
    if (node.type === 'Literal' && !node.regex && !node.bigint) {
      return typeof node.value === 'string' ? this.#string(node, node.value, path) : node.value;
    }
    return (
      numberOf(node, 0) ??
      this.#complain(node, path, 'is not a plain value, and nothing in the file is run. Put text in quotes')
    );
  }

  #object(node: ObjectExpression, path: (string | number)[]): Record<string, unknown> {
    const entries = new Map<string, unknown>();
    for (const property of node.properties) {
      if (property.type !== 'Property' || property.computed) {
        this.#complain(property, path, 'is code, and nothing in the file is run. Write plain keys and values');
        continue;
      }
      const { key } = property;
      const name = key.type === 'Literal' ? String(key.value) : this.#source(key);
      if (entries.has(name)) this.#complain(key, [...path, name], 'is given twice. Keep one');
      entries.set(name, this.#value(property.value, [...path, name]));
    }
    return Object.fromEntries(entries);
  }

  #string(node: AnyNode, value: string, path: (string | number)[]): string {
    if (this.#source(node).replace(VALID_ESCAPE, '').includes('\\')) {
      this.#complain(node, path, 'has a lone backslash. Write \\\\ or / in a path');
    }
    return value;
  }

  #complain(node: AnyNode, path: (string | number)[], fault: string): undefined {
    const quote = this.#source(node).slice(0, 60).replace(/\s+/g, ' ');
    this.problems.push({ path: path.join('.'), message: `${quote} at ${this.#place(node.start)} ${fault}.` });
    if (this.problems.length === MAX_PROBLEMS) throw invalidOptions(this.problems);
    return undefined;
  }

  #source(node: AnyNode): string {
    return this.#text.slice(node.start + this.#shift, node.end + this.#shift);
  }

  #place(position: number): string {
    const { line, column } = getLineInfo(this.#text, Math.max(0, position + this.#shift));
    return `line ${line}, column ${column + 1}`;
  }
}

/** A signed number, or a size written as a product of numbers: `100 * 1024 * 1024`. */
function numberOf(node: AnyNode, depth: number): number | null {
  if (depth > MAX_DEPTH) return null;
  if (node.type === 'Literal') return typeof node.value === 'number' ? node.value : null;
  if (node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+')) {
    const value = numberOf(node.argument, depth + 1);
    return value !== null && node.operator === '-' ? -value : value;
  }
  if (node.type !== 'BinaryExpression' || node.operator !== '*') return null;
  const [left, right] = [numberOf(node.left, depth + 1), numberOf(node.right, depth + 1)];
  return left === null || right === null ? null : left * right;
}
