import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { readAgentBuild, watchAgentBuild } from '../../apps/desktop/src/engine/system/agent-build.ts';
import { scratchFolder } from '../../apps/desktop/src/engine/system/testing/scratch.ts';
import { WINDOW_OPENED } from '../../apps/desktop/src/main/launcher-protocol.ts';
import { buildAgentAndReport } from './agent.ts';
import { obtainElectron, windowObstacle } from './electron-binary.ts';
import { runWindow } from './window.ts';

vi.spyOn(console, 'error').mockImplementation(() => {});
vi.mock('../../apps/desktop/src/engine/runtime/resources.ts', () => ({ findAgentApk: () => null }));

describe("Electron's binary, with a stand-in for its installer,", () => {
  function packageThat(script: string): string {
    const folder = scratchFolder();
    writeFileSync(
      join(folder, 'install.js'),
      `const fs = require('fs'); process.chdir(__dirname); fs.appendFileSync('tries', 'x'); ${script}`,
    );
    return folder;
  }

  test('is fetched once', async () => {
    const folder = packageThat(
      "fs.mkdirSync('dist'); fs.writeFileSync('dist/bin', ''); fs.writeFileSync('path.txt', 'bin')",
    );
    expect(await obtainElectron({ ELECTRON_SKIP_BINARY_DOWNLOAD: '1' }, folder)).toHaveProperty('obstacle');
    for (const _ of [1, 2]) expect(await obtainElectron({}, folder)).toEqual({ binary: join(folder, 'dist', 'bin') });
    expect(readFileSync(join(folder, 'tries'), 'utf8')).toBe('x');
  });

  test('is not asked for again after a refusal', async () => {
    const folder = packageThat('process.exit(1)');
    for (const _ of [1, 2])
      expect(await obtainElectron({}, folder)).toEqual({ obstacle: expect.stringMatching(/could not be downloaded/) });
    expect(readFileSync(join(folder, 'tries'), 'utf8')).toBe('x');
  });
});

test('no window is tried without a display, or as root on Linux', () => {
  expect(windowObstacle({}, 'linux', 1000)).toMatch(/no display/);
  expect(windowObstacle({ DISPLAY: ':0' }, 'linux', 0)).toMatch(/root/);
  expect([windowObstacle({ WAYLAND_DISPLAY: 'w' }, 'linux', 1000), windowObstacle({}, 'darwin', 501)]).toEqual([
    null,
    null,
  ]);
});

test.skipIf(process.platform === 'win32').each([
  ['echo "The SUID sandbox helper binary was found" >&2; exit 133', { obstacle: expect.stringMatching(/its sandbox/) }],
  [
    'echo "error while loading shared libraries: libnss3.so: cannot" >&2; exit 127',
    { obstacle: expect.stringMatching(/libnss3.so$/) },
  ],
  [`echo "${WINDOW_OPENED}"; exit 3`, { code: 3 }],
  ['test -z "$ELECTRON_RUN_AS_NODE" -a -x "$FRAMECAP_NODE"', { code: 0 }],
])('only an Electron that ends before its window gives way to the browser: %s', async (script, outcome) => {
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
  const binary = join(scratchFolder(), 'electron');
  writeFileSync(binary, `#!/bin/sh\n${script}`, { mode: 0o755 });
  expect(await runWindow(binary, new AbortController().signal)).toEqual(outcome);
});

test("the app hears each step of the agent's build, and then what to install", async () => {
  const file = join(scratchFolder(), 'report.json');
  const end = Promise.withResolvers<void>();
  const done = buildAgentAndReport((progress) => {
    progress('Compiling');
    return end.promise;
  }, file);
  expect(readAgentBuild({}, file)).toEqual({ state: 'building', message: 'Compiling' });
  const heard = [];
  watchAgentBuild({}, () => heard.push(readAgentBuild({}, file)), file);
  end.reject(new Error('mvn could not be started', { cause: { code: 'ENOENT' } }));
  await done;
  await expect
    .poll(() => heard, { timeout: 20_000 })
    .toEqual([{ state: 'missing', message: expect.stringMatching(/Install a JDK/) }]);

  writeFileSync(file, JSON.stringify({ state: 'building', message: 'Left by a start that was killed', pid: 2 ** 30 }));
  expect(readAgentBuild({}, file).state).toBe('missing');
});
