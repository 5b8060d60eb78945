import { parseOptions } from '@framecap/shared/options/check-options';
import { BUILT_IN_PRESETS } from '@framecap/shared/options/presets';
import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS, optionsText, withValue } from './draft.ts';

test.each(BUILT_IN_PRESETS)('the text of "$name" reads back as the same options', ({ options }) => {
  expect(parseOptions(JSON.parse(optionsText(parseOptions(options))))).toEqual(parseOptions(options));
});

test('the defaults are written as nothing', () => {
  expect(optionsText(DEFAULT_OPTIONS)).toBe('{}\n');
});

test('a value is set, added or taken out on a copy', () => {
  const before = Object.freeze({ list: Object.freeze([{ a: 1 }, { a: 2 }]), kept: true });
  expect(withValue(before, 'list.1.a', 3).list).toEqual([{ a: 1 }, { a: 3 }]);
  expect(withValue(before, 'list.2', { a: 3 }).list).toHaveLength(3);
  expect(withValue(before, 'list.0', undefined).list).toEqual([{ a: 2 }]);
  expect(withValue(before, 'kept', undefined)).toStrictEqual({ list: before.list });
});
