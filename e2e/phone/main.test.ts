import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import sharp from 'sharp';
import { expect, onTestFinished, test } from 'vitest';
import { generatedScreen } from './index.ts';

const MAIN = join(import.meta.dirname, 'main.ts');

test("shows a folder's first image exactly, prints one line, and takes its adb server with it", async () => {
  const folder = await mkdtemp(join(tmpdir(), 'framecap-screens-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const raw = { width: 101, height: 200, channels: 4 } as const;
  for (const number of [10, 2])
    await sharp(generatedScreen(number, raw).pixels, { raw }).toFile(join(folder, `${number}.png`));

  const child = spawn(process.execPath, [MAIN, '--screens', folder, '--every', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  const [line] = await once(createInterface(child.stdout), 'line');
  const [, port = '', serial = ''] = /^ANDROID_ADB_SERVER_PORT=(\d+) ANDROID_SERIAL=(\S+)$/.exec(line) ?? [];
  expect(port).not.toBe('');
  const { stdout } = spawnSync('adb', ['-P', port, '-s', serial, 'exec-out', 'screencap']);
  expect(stdout.subarray(16).equals(generatedScreen(2, raw).pixels)).toBe(true);

  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
  await expect(once(connect(Number(port), '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED');
});

test.each([
  [['--every', 'soon'], '--every takes a whole number'],
  [['--screens', join(import.meta.dirname, 'adb')], 'No PNG, JPEG or WebP images'],
  [['--colour'], 'Usage:'],
])('refuses %j', (args, message) => {
  const { status, stderr } = spawnSync(process.execPath, [MAIN, ...args], { encoding: 'utf8' });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
