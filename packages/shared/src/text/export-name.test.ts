import { expect, test } from 'vitest';
import { suggestedName } from './export-name.ts';

test.each([
  ['Pixel 8, 14:05', 'folder', 'Pixel 8, 14.05'],
  ['../a/b: "café"?', 'zip', 'a b café.zip'],
  ['CON', 'gif', 'Session CON.gif'],
  ['???', 'html', 'Session report'],
  ['ends in a dot.', 'folder', 'ends in a dot'],
])('suggests a name that Windows accepts for %s', (name, format, expected) => {
  expect(suggestedName(name, format)).toBe(expected);
});
