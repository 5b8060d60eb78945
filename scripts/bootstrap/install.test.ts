import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../apps/desktop/src/engine/system/testing/scratch.ts';
import { isInstalled } from './install.js';

test('an install is due with no packages, a missing one or another version, but not for other platforms', () => {
  const root = scratchFolder();
  const write = (file: string, packages: object) => writeFileSync(join(root, file), JSON.stringify({ packages }));
  write('package-lock.json', {
    '': {},
    'node_modules/a': { version: '2' },
    'node_modules/a-darwin': { version: '2', optional: true },
  });
  expect(isInstalled(root)).toBe(false);
  mkdirSync(join(root, 'node_modules'));
  const verdicts = [{}, { 'node_modules/a': { version: '1' } }, { 'node_modules/a': { version: '2' } }].map(
    (present) => {
      write('node_modules/.package-lock.json', present);
      return isInstalled(root);
    },
  );
  expect(verdicts).toEqual([false, false, true]);
});
