import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createFolder, listFolder } from './folders.ts';
import { scratchFolder } from './testing/scratch.ts';

test('lists folders first and in natural order, from the nearest folder that exists', async () => {
  const root = scratchFolder();
  for (const name of ['run 10', 'run 2', '.hidden']) mkdirSync(join(root, name));
  writeFileSync(join(root, 'a.zip'), '');
  symlinkSync(join(root, 'run 2'), join(root, 'linked'), 'junction');
  const names = async (path: string, show: 'all' | 'folders') =>
    (await listFolder({ path, show }, {})).entries.map(({ name }) => name);
  expect(await names(root, 'all')).toEqual(['linked', 'run 2', 'run 10', 'a.zip']);
  expect(await names(join(root, 'a.zip'), 'folders')).toEqual(['linked', 'run 2', 'run 10']);
  expect(await listFolder({ path: join(root, 'not', 'yet'), show: 'all' }, {})).toMatchObject({
    path: root,
    omitted: 0,
  });
});

test('cuts a very long list, and says by how much', async () => {
  const root = scratchFolder();
  for (let index = 0; index < 1005; index++) writeFileSync(join(root, `${index}.png`), '');
  const { entries, omitted } = await listFolder({ path: root, show: 'all' }, {});
  expect([entries.length, omitted]).toEqual([1000, 5]);
});

test('makes a folder only directly inside its parent', async () => {
  const root = scratchFolder();
  expect(await createFolder(root, 'Écrans', {})).toBe(join(root, 'Écrans'));
  expect(await createFolder(root, 'Écrans', {})).toBe(join(root, 'Écrans'));
  for (const name of ['..', 'a/b', '..\\b']) await expect(createFolder(root, name, {})).rejects.toThrow(/plain name/);
});
