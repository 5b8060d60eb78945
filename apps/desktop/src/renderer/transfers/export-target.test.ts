import { expect, test } from 'vitest';
import { joinPath, withEnding } from './export-target.ts';

test('joins with one separator', () => {
  expect([joinPath('/', 'a', '/'), joinPath('C:\\Users', 'a', '\\')]).toEqual(['/a', 'C:\\Users\\a']);
});

test('gives a typed name the ending of its format', () => {
  const names = [withEnding('bug', 'zip'), withEnding('bug.ZIP', 'gif'), withEnding('bug.zip', 'folder')];
  expect(names).toEqual(['bug.zip', 'bug.gif', 'bug']);
});
