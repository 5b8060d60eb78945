import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/bootstrap/checkout.js';
import { packagedEngine, verifyPackage } from '../../scripts/package/verify-package.ts';
import { createSandbox } from '../harness/sandbox.ts';
import { startAdbServer, startPhone } from '../phone/index.ts';
import { tryInstall } from './try-install.ts';

/** In Electron's binary this text is followed by a version, a count, and a digit for each fuse. */
const FUSE_SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';

test('the configuration is valid, and names all four kinds of package', async () => {
  const config = await getConfig(ROOT, null, null);
  await validateConfiguration(config, { isEnabled: false } as never);
  expect([config.linux.target, config.mac.target, config.win.target]).toEqual([['AppImage', 'deb'], 'dmg', 'nsis']);
});

describe.runIf(process.platform === 'linux')('packaged onto a stand-in Electron, which only Linux allows,', () => {
  const sandbox = createSandbox({ PATH: '' });
  const app = join(sandbox.root, 'dist', process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
  const resources = join(app, 'resources');
  afterAll(sandbox.remove);

  beforeAll(async () => {
    const standIn = join(sandbox.root, 'electron');
    mkdirSync(join(standIn, 'resources'), { recursive: true });
    writeFileSync(join(standIn, 'version'), '45.8.2');
    writeFileSync(join(standIn, 'electron'), `${FUSE_SENTINEL}\x01\x09101100011`, { mode: 0o755 });
    const flags = [
      '--linux',
      'dir',
      `-c.electronDist=${standIn}`,
      `-c.directories.output=${join(sandbox.root, 'dist')}`,
    ];
    await promisify(execFile)('npm', ['run', 'package', '--', ...flags], { cwd: ROOT });
  }, 600_000);

  test('the engine captures, exports and serves on its own Node, with nothing on the PATH', async () => {
    await tryInstall(packagedEngine(resources), sandbox);
  });

  test('it installs the packaged agent on a phone, and captures through it', async () => {
    const adb = await startAdbServer();
    const phone = await startPhone({ adb, warm: true });
    const { env, remove } = createSandbox({ ...adb.env, PATH: '' });
    onTestFinished(() =>
      phone
        .close()
        .then(() => adb.close())
        .then(remove),
    );
    const { node, script } = packagedEngine(resources);
    const { stdout } = await promisify(execFile)(node, [script, 'capture', '--frames', '2', '--json'], { env });
    expect(JSON.parse(stdout)).toMatchObject({ source: 'agent', frameCount: 2 });
  });

  test('the fuses allow no Node mode, options or inspector, and only the asar', () => {
    const fuses = readFileSync(join(app, 'framecap-desktop'), 'latin1').slice(FUSE_SENTINEL.length + 2);
    const [runAsNode, , nodeOptions, inspect, , onlyAsar, , filePrivileges] = fuses;
    expect([runAsNode, nodeOptions, inspect, filePrivileges, onlyAsar]).toEqual(['0', '0', '0', '0', '1']);
  });

  test.each([
    ['android-agent/target/framecap-agent.apk', /lacks:\n.*framecap-agent\.apk/],
    ['node/node', /lacks:\n.*node/],
    ['app.asar.unpacked/out/renderer', /lacks:\n.*index\.html/],
    ['app.asar.unpacked/node_modules/@img', /cannot load/],
  ])('packaging would fail without %s', (part, message) => {
    renameSync(join(resources, part), join(sandbox.root, 'aside'));
    expect(() => verifyPackage(resources)).toThrow(message);
    renameSync(join(sandbox.root, 'aside'), join(resources, part));
  });
});
