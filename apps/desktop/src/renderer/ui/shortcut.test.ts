import { expect, test } from 'vitest';
import { matchesShortcut } from './shortcut.ts';

test.each([
  ['s', { key: 's' }, true],
  ['s', { key: 'S' }, true],
  ['s', { key: 'S', shiftKey: true }, false],
  ['r', { key: 'r', ctrlKey: true }, false],
  ['Mod+z', { key: 'z', metaKey: true }, true],
  ['?', { key: '?', shiftKey: true }, true],
  ['+', { key: '+', shiftKey: true }, true],
  ['Mod++', { key: '+', ctrlKey: true }, true],
  ['Space', { key: ' ' }, true],
  ['Shift+ArrowLeft', { key: 'ArrowLeft' }, false],
])('%s against %j is %s', (shortcut, press, matches) => {
  const none = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  expect(matchesShortcut(shortcut, { ...none, ...press })).toBe(matches);
});
