import { expect, test } from 'vitest';
import { parseTags, tagsProblem } from './tag-text.ts';

test('reads each tag once, however it is spaced', () => {
  expect(parseTags(' bug,, sign in ,bug,')).toEqual(['bug', 'sign in']);
});

test('says what to do about a long tag or too many', () => {
  expect(tagsProblem(['x'.repeat(50)])).toBeNull();
  expect(tagsProblem(['x'.repeat(51)])).toMatch(/^A tag can have 50 characters/);
  expect(tagsProblem(Array.from({ length: 52 }, (_, index) => `t${index}`))).toMatch(/Remove 2\.$/);
});
