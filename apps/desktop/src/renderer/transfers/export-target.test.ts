import { expect, test } from 'vitest';
import { joinPath, suggestedName, withEnding } from './export-target.ts';

test.each([
  ['Pixel 8, 14:05', 'folder', 'Pixel 8, 14.05'],
  ['../a/b: "café"?', 'zip', 'a b café.zip'],
  ['CON', 'gif', 'Session CON.gif'],
  ['???', 'html', 'Session report'],
  ['ends in a dot.', 'folder', 'ends in a dot'],
])('suggests a name that Windows accepts for %s', (name, format, expected) => {
  expect(suggestedName(name, format)).toBe(expected);
});

test('joins with one separator', () => {
  expect([joinPath('/', 'a', '/'), joinPath('C:\\Users', 'a', '\\')]).toEqual(['/a', 'C:\\Users\\a']);
});

test('gives a typed name the ending of its format', () => {
  const names = [withEnding('bug', 'zip'), withEnding('bug.ZIP', 'gif'), withEnding('bug.zip', 'folder')];
  expect(names).toEqual(['bug.zip', 'bug.gif', 'bug']);
});
