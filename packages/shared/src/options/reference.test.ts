import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { checkOptions, parseOptions } from './check-options.ts';
import { allowedValues, type Field } from './field.ts';
import { FIELDS } from './fields.ts';
import { optionsJsonSchema } from './json-schema.ts';
import { readOptionsFile } from './options-file.ts';
import { BUILT_IN_PRESETS } from './presets.ts';

const root = new URL('../../../../', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root));
// The formatter pads table cells.
const reference = read('docs/options.md').toString().replace(/ +\|/g, ' |');
const fields: [string, Field][] = Object.entries(FIELDS);

function rowOf([path, field]: [string, Field]) {
  const fallback = 'default' in field ? `\`${field.default}\`` : field.required ? 'required' : 'none';
  return `| \`${path}\` | ${allowedValues(field)} | ${fallback} | ${field.help} |`;
}

function leavesOf(schema, path = ''): string[] {
  if (path in FIELDS) return [path];
  if (schema.items) return schema.items.oneOf.flatMap((branch) => leavesOf(branch, `${path}.*`));
  if (!schema.properties) return [path];
  return Object.entries(schema.properties).flatMap(([key, child]) => leavesOf(child, path ? `${path}.${key}` : key));
}

test('the fields are exactly the options of the schema', () => {
  expect(new Set(leavesOf(optionsJsonSchema()))).toEqual(
    new Set([...Object.keys(FIELDS), '$schema', 'overlays.*.type']),
  );
});

test('the shipped JSON Schema is the current one (`npm run options-schema` rewrites it)', () => {
  expect(JSON.parse(read('docs/options.schema.json').toString())).toEqual(optionsJsonSchema());
});

describe('docs/options.md', () => {
  test('has one true row for each option, and no others', () => {
    const rows = reference.split('\n').filter((line) => /^\| `[a-z]+\.[\w.*]+` \|/.test(line));
    expect(rows).toEqual(fields.map(rowOf));
  });

  test('lists the presets', () => {
    for (const { name, description } of BUILT_IN_PRESETS) expect(reference).toContain(`| ${name} | ${description} |`);
  });

  test('shows only valid options', () => {
    const samples = [...reference.matchAll(/```jsonc?\n(.*?)```/gs)].map((match) => Buffer.from(match[1]));
    expect(samples.length).toBeGreaterThan(1);
    for (const sample of samples) expect(checkOptions(readOptionsFile(sample))).toMatchObject({ ok: true });
  });
});

describe('examples and presets', () => {
  const shipped = z.fromJSONSchema(JSON.parse(read('docs/options.schema.json').toString()));
  const examples = readdirSync(new URL('examples/options/', root)).filter((file) => file.endsWith('.json'));
  const all = [
    ...examples.map((file) => [file, readOptionsFile(read(`examples/options/${file}`))]),
    ...BUILT_IN_PRESETS.map(({ name, options }) => [name, options]),
  ];

  test.each(all)('%s passes both the checker and the JSON Schema', (_, options) => {
    expect(shipped.safeParse(options).error).toBeUndefined();
    expect(shipped.safeParse(parseOptions(options)).error).toBeUndefined();
  });

  test('the JSON Schema finds mistakes', () => {
    expect(shipped.safeParse({ capture: { interval: 5 } }).success).toBe(false);
    expect(shipped.safeParse({ image: { formats: 'png' } }).success).toBe(false);
  });
});
