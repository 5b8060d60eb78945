import { expect, test } from 'vitest';
import { changedFilter, fromLocalField, toLocalField } from './frame-filter.ts';

test('drops the parts that are switched off', () => {
  expect(changedFilter({ starred: true, app: 'a' }, { starred: undefined })).toStrictEqual({ app: 'a' });
});

test('a time field stands for the whole of its second', () => {
  const field = toLocalField('2026-03-01T10:20:30.456Z');
  expect(fromLocalField(field, 'from')).toBe('2026-03-01T10:20:30.000Z');
  expect(fromLocalField(field, 'to')).toBe('2026-03-01T10:20:30.999Z');
});

test.each(['', '0002-03-01T10:20', '20266-03-01T10:20'])('a half-typed time, "%s", filters nothing', (value) => {
  expect(fromLocalField(value, 'from')).toBeUndefined();
});
