import { readdirSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { findAdb } from '../../devices/find-adb.ts';
import { Channel } from '../../runtime/channel.ts';
import { PRETEND_ADB, serveDownload, zipOf } from '../testing/platform-tools-server.ts';
import { scratchFolder } from '../testing/scratch.ts';
import { PlatformToolsInstaller, platformToolsUrl } from './installer.ts';

const GOOD = await zipOf({ 'platform-tools/adb': PRETEND_ADB, 'platform-tools/lib64/NOTICE.txt': 'some notice' });
const edited = (zip: Buffer, from: string, to: string) =>
  Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');
const ESCAPING = edited(await zipOf({ 'xx/xx/escaped': 'text' }), 'xx/', '../');
const NO_ADB = await zipOf({ 'platform-tools/readme': '' });
const stall: RequestListener = (_, response) =>
  response.writeHead(200, { 'content-length': GOOD.length }).write(GOOD.subarray(0, 50));

async function setUp(answer: RequestListener, patience?: number) {
  const server = await serveDownload(answer);
  onTestFinished(server.close);
  const home = scratchFolder();
  const log = { info: vi.fn(), warn: vi.fn(), error: vi.fn() };
  const env = { FRAMECAP_PLATFORM_TOOLS_URL: server.url };
  const installer = new PlatformToolsInstaller({ home, log, env, events: new Channel() }, patience);
  return { server, home, installer, status: expect.poll(() => installer.status(), { timeout: 20_000 }) };
}

test.skipIf(process.platform === 'win32')('installs adb where the search finds it, with one request', async () => {
  const { server, home, installer, status } = await setUp((_, response) => response.end(GOOD));
  expect(installer.status().state).toBe('absent');
  expect(server.requests).toEqual([]);
  installer.start();
  installer.start();
  await status.toMatchObject({ state: 'installed' });
  expect(server.requests).toHaveLength(1);
  expect(readdirSync(home)).toEqual(['platform-tools']);
  expect(findAdb({ configured: null, env: { HOME: home }, home })).toBe(join(home, 'platform-tools', 'adb'));
});

test.each<[string, RequestListener, RegExp]>([
  ['a missing file', (_, response) => response.writeHead(404).end(), /answered 404/],
  ["a proxy's login page", (_, response) => response.end('<html>Sign in</html>'), /not a zip file/i],
  ['a cut connection', (_, response) => response.write('PK', () => response.destroy()), /closed/],
  [
    'a flipped byte',
    (_, response) => response.end(edited(GOOD, 'some notice', 'same notice')),
    /NOTICE.txt is damaged/,
  ],
  ['a name that leaves the folder', (_, response) => response.end(ESCAPING), /invalid relative path/],
  ['an archive without adb', (_, response) => response.end(NO_ADB), /no working adb/],
  ['a huge file', (_, response) => response.writeHead(200, { 'content-length': 1e10 }).write('x'), /far larger/],
])('%s fails with the cause, and leaves nothing', async (_, answer, message) => {
  const { home, installer, status } = await setUp(answer);
  installer.start();
  await status.toMatchObject({ state: 'failed' });
  expect(installer.status().message).toMatch(message);
  expect(readdirSync(home)).toEqual([]);
});

test('a server that falls silent meets a deadline', async () => {
  const { installer, status } = await setUp(stall, 200);
  installer.start();
  await status.toMatchObject({ state: 'failed', message: expect.stringContaining('stopped answering') });
});

test('it reports progress, and a cancel leaves nothing', async () => {
  const { home, installer, status } = await setUp(stall);
  installer.start();
  await status.toMatchObject({ state: 'downloading', receivedBytes: 50, totalBytes: GOOD.length });
  expect(await installer.cancel()).toMatchObject({ state: 'absent', message: null });
  expect(readdirSync(home)).toEqual([]);
});

test('Google has a download for each system but Linux on Arm', () => {
  expect(platformToolsUrl('darwin', 'arm64')).toMatch(/^https:.*-darwin\.zip$/);
  expect(platformToolsUrl('win32', 'x64')).toMatch(/-windows\.zip$/);
  expect(platformToolsUrl('linux', 'x64')).toMatch(/-linux\.zip$/);
  expect(platformToolsUrl('linux', 'arm64')).toBeNull();
});
