import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { COLOR_PATTERN } from './colors.ts';
import { allowedValues, type ChoiceField, type Field, listOf, type ScalarField } from './field.ts';

const SHOWN_LENGTH = 60;
const SYNONYMS = new Map([['jpg', 'jpeg']]);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A user's value as a message quotes it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `A list of ${value.length}`;
  if (isRecord(value)) return 'An object';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > SHOWN_LENGTH ? `${value.slice(0, SHOWN_LENGTH)}…` : value);
}

export function refusal(value: unknown, allowed: string): string {
  if (value === undefined) return `This is missing. Use ${allowed}.`;
  const quotedLiteral =
    typeof value === 'string' && /^(?:[\d.]+|true|false)$/.test(value) && /^(?:a (?:whole )?number|true)/.test(allowed);
  return `${show(value)} is not allowed. Use ${allowed}${quotedLiteral ? ', without quotes' : ''}.`;
}

/** Zod's parameters for a schema whose every failure is explained by what it allows. */
export function expecting(allowed: string): { error: (issue: { input?: unknown }) => string } {
  return { error: (issue) => refusal(issue.input, allowed) };
}

/** The known word that a mistyped one most likely stands for. */
export function nearest(word: string, known: readonly string[]): { word: string; close: boolean } {
  const plain = (text: string): string => text.slice(0, SHOWN_LENGTH).toLowerCase().replace(/[-_ ]/g, '');
  const typed = plain(word);
  const candidates = known.map(plain);
  const best = closest(typed, candidates);
  const near = distance(typed, best) <= Math.max(1, Math.ceil(best.length / 4));
  const related = near ? best : candidates.find((name) => typed.length > 2 && name.startsWith(typed));
  return { word: known[candidates.indexOf(related ?? best)] ?? '', close: related !== undefined };
}

/** Listed values are accepted in any letter case. */
export function normaliseChoice(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const lower = value.trim().toLowerCase();
  return SYNONYMS.get(lower) ?? lower;
}

export function choice<const Choices extends ChoiceField['choices']>(
  choices: Choices,
  allowed: string = listOf(choices),
): z.ZodType<Choices[number], Choices[number]> {
  const listed = (value: Choices[number]): unknown =>
    choices.find((known) => known === normaliseChoice(value)) ?? value;
  return z.preprocess(listed, z.enum(choices, expecting(allowed)));
}

/** An object that refuses unknown keys. `problems.ts` reads the known ones from the issue's message. */
export function group<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? keys.join(' ') : refusal(issue.input, `an object with ${listOf(keys)}`),
  });
}

export function documented(field: Field): { title: string; description: string } {
  return { title: field.label, description: field.help };
}

type ValueOf<F extends ScalarField> = F extends ChoiceField
  ? F['choices'][number]
  : F['kind'] extends 'boolean'
    ? boolean
    : F['kind'] extends 'number' | 'integer'
      ? number
      : string;
type Plain<F extends ScalarField> = z.ZodType<ValueOf<F>, ValueOf<F>>;
type Rule<F extends ScalarField> = F extends { default: unknown }
  ? z.ZodDefault<Plain<F>>
  : F extends { required: true }
    ? Plain<F>
    : z.ZodOptional<Plain<F>>;

/** A field's schema. `faultOf` adds a rule for text, and says in a clause what is wrong and what to do. */
export function rule<F extends ScalarField>(field: F, faultOf?: (text: string) => string | null): Rule<F> {
  const schema = valueSchema(field)
    .superRefine((value, context) => {
      const fault = typeof value === 'string' ? faultOf?.(value) : null;
      if (fault) context.addIssue(`${show(value)} is not allowed: ${fault}.`);
    })
    .meta(documented(field));
  if (field.default !== undefined) return schema.default(field.default).meta({ default: field.default }) as Rule<F>;
  return (field.required ? schema : schema.optional()) as Rule<F>;
}

function valueSchema(field: ScalarField): z.ZodType {
  const error = expecting(allowedValues(field));
  switch (field.kind) {
    case 'number':
    case 'integer': {
      const number = (field.kind === 'integer' ? z.int(error) : z.number(error)).min(field.min);
      return field.max === undefined ? number : number.max(field.max);
    }
    case 'choice':
      return choice(field.choices);
    case 'boolean':
      return z.boolean(error);
    case 'color':
      return z.string(error).regex(COLOR_PATTERN);
    case 'image':
      return z.string(error).regex(/\S/).max(field.maxLength, { abort: true });
    case 'text':
      return z.string(error).max(field.maxLength);
  }
}
