import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findAdb } from './find-adb.ts';

const root = mkdtempSync(join(tmpdir(), 'framecap-find-adb-'));
afterAll(() => rmSync(root, { recursive: true }));

function adbIn(...folders: string[]): string {
  mkdirSync(join(root, ...folders), { recursive: true });
  const file = join(root, ...folders, process.platform === 'win32' ? 'adb.exe' : 'adb');
  writeFileSync(file, '', { mode: 0o755 });
  return file;
}

test('prefers the setting, then the SDK, then PATH, then downloaded tools', () => {
  const [chosen, sdk, path, downloaded] = [
    adbIn('chosen'),
    adbIn('sdk', 'platform-tools'),
    adbIn('bin'),
    adbIn('home', 'platform-tools'),
  ];
  const home = join(root, 'home');
  const env = { HOME: root, ANDROID_HOME: join(root, 'sdk'), PATH: join(root, 'bin') };
  expect(findAdb({ configured: join(root, 'chosen'), env, home })).toBe(chosen);
  expect(findAdb({ configured: join(root, 'gone'), env, home })).toBe(sdk);
  expect(findAdb({ configured: null, env: { ...env, ANDROID_HOME: '' }, home })).toBe(path);
  expect(findAdb({ configured: null, env: { HOME: root }, home })).toBe(downloaded);
  expect(findAdb({ configured: null, env: { ...env, ADB: join(root, 'gone') }, home })).toBeNull();
});
