import { expect, test } from 'vitest';
import { firstOfRun, PAGE_SIZE, pagesCovering } from './paging.ts';

test('asks for each page that a window touches, and none outside the list', () => {
  expect(pagesCovering(-5, 10, 1000)).toEqual([0]);
  expect(pagesCovering(PAGE_SIZE - 1, PAGE_SIZE, 1000)).toEqual([0, 1]);
  expect(pagesCovering(0, 5 * PAGE_SIZE, PAGE_SIZE)).toEqual([0]);
  expect(pagesCovering(0, 10, 0)).toEqual([]);
});

test('finds where a run of one file begins, within its page', () => {
  const files = ['a', 'b', 'b', 'b', 'a'];
  expect(files.map((_, index) => firstOfRun(index, (at) => files[at]))).toEqual([0, 1, 1, 1, 4]);
  expect(firstOfRun(PAGE_SIZE + 5, () => 'a')).toBe(PAGE_SIZE);
});
