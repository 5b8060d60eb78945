import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkSettings } from './check-settings.ts';
import { openSettings } from './settings-store.ts';
import { PRETEND_ADB } from './testing/platform-tools-server.ts';
import { scratchFolder } from './testing/scratch.ts';

describe('the settings file', () => {
  test("two engines see, and never undo, each other's changes", () => {
    const home = join(scratchFolder(), 'new');
    const [first, second] = [openSettings(home), openSettings(home)];
    expect(first.get()).toMatchObject({ theme: 'system', unattended: false, libraryDirectory: null });
    first.update({ theme: 'dark' });
    second.update({ unattended: true, theme: undefined });
    expect(first.get()).toMatchObject({ theme: 'dark', unattended: true });
  });

  test('a bad value costs only itself, and a byte order mark and unknown keys cost nothing', () => {
    const home = scratchFolder();
    const file = join(home, 'settings.json');
    writeFileSync(file, '\ufeff{"theme": "sepia", "unattended": true, "fromTheFuture": 1}');
    const settings = openSettings(home);
    expect(settings.get()).toMatchObject({ theme: 'system', unattended: true });
    expect(settings.problem()).toMatch(/invalid theme/);
    settings.update({ theme: 'light' });
    expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
      theme: 'light',
      unattended: true,
      fromTheFuture: 1,
    });
    expect(settings.problem()).toBeNull();
  });

  test('a damaged file is kept aside before it is replaced', () => {
    const home = scratchFolder();
    writeFileSync(join(home, 'settings.json'), '{"libraryDirectory": "/da');
    openSettings(home).update({ theme: 'dark' });
    expect(readFileSync(join(home, 'settings.json.damaged'), 'utf8')).toBe('{"libraryDirectory": "/da');
  });
});

describe('a chosen path', () => {
  test('for the library may be new, empty or a library, and nothing else', async () => {
    const user = scratchFolder();
    const check = async (libraryDirectory: string) =>
      (await checkSettings({ libraryDirectory }, { HOME: user, USERPROFILE: user })).libraryDirectory;
    writeFileSync(join(user, '.DS_Store'), '');
    expect(await check(` "${user}" `)).toBe(user);
    expect(await check('~/a/b')).toBe(join(user, 'a', 'b'));
    writeFileSync(join(user, 'thesis.pdf'), '');
    await expect(check(user)).rejects.toThrow(/holds other files/);
    await expect(check(join(user, 'thesis.pdf', 'x'))).rejects.toThrow(/is not a folder/);
    for (const typed of ['frames', '', '/a\0b']) await expect(check(typed)).rejects.toThrow(/not a full path/);
    writeFileSync(join(user, 'engine.lock'), '');
    expect(await check(user)).toBe(user);
  });

  test.skipIf(process.platform === 'win32')('for adb must be adb or its folder; no other program is run', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'adb'), PRETEND_ADB, { mode: 0o755 });
    writeFileSync(join(folder, 'other'), `#!/bin/sh\ntouch "${folder}/ran"`, { mode: 0o755 });
    writeFileSync(join(folder, 'adb.txt'), 'notes');
    mkdirSync(join(folder, 'empty'));
    expect(await checkSettings({ adbPath: folder }, {})).toEqual({ adbPath: join(folder, 'adb') });
    await expect(checkSettings({ adbPath: join(folder, 'empty') }, {})).rejects.toThrow(/nothing at/);
    for (const name of ['other', 'adb.txt']) {
      await expect(checkSettings({ adbPath: join(folder, name) }, {})).rejects.toThrow(/not a working adb/);
    }
    expect(existsSync(join(folder, 'ran'))).toBe(false);
  });
});
