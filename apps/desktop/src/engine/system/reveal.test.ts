import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reveal, revealCommand } from './reveal.ts';
import { scratchFolder } from './testing/scratch.ts';

test('refuses whatever lies outside, whether it exists or not', async () => {
  const root = scratchFolder();
  const library = join(root, 'library');
  for (const folder of [library, `${library}-old`]) mkdirSync(folder);
  symlinkSync(root, join(library, 'link'), 'junction');
  for (const path of [root, `${library}-old`, join(root, 'absent'), join(library, 'link')]) {
    await expect(reveal(path, [library], {})).rejects.toMatchObject({ code: 'PERMISSION_DENIED' });
  }
  await expect(reveal(join(library, 'gone.png'), [library], {})).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test.runIf(process.platform === 'linux')(
  "hands a file's folder to the file manager, or else names the path",
  async () => {
    const root = scratchFolder();
    const folder = join(root, "it's $HOME; a folder");
    mkdirSync(folder);
    const file = join(folder, 'frame.png');
    writeFileSync(file, '');
    for (const env of [{}, { DISPLAY: ':0', PATH: root }])
      await expect(reveal(file, [root], env)).rejects.toThrow(file);
    writeFileSync(join(root, 'xdg-open'), `#!/bin/sh\nprintf '%s|' "$@" > "${root}/asked"`, { mode: 0o755 });
    await reveal(file, [root], { DISPLAY: ':0', PATH: root });
    await expect.poll(() => readFileSync(join(root, 'asked'), 'utf8'), { timeout: 20_000 }).toBe(`${folder}|`);
  },
);

test('macOS and Windows select the item, and never open it', () => {
  expect(revealCommand('darwin', '/a/b.app', true)).toEqual(['open', '-R', '/a/b.app']);
  expect(revealCommand('win32', 'C:\\a, b\\c.png', false)).toEqual(['explorer.exe', '/select,"C:\\a, b\\c.png"']);
});
