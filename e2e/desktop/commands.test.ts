import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../scripts/bootstrap/checkout.js';
import { runCliJson } from '../harness/cli.ts';
import { createSandbox } from '../harness/sandbox.ts';

/** Starts a command in a process group of its own, as a terminal does. */
function terminal() {
  // With no display nothing is downloaded or opened, and with an APK named nothing is built.
  const sandbox = createSandbox({
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
    FRAMECAP_AGENT_APK: 'none.apk',
    npm_config_offline: 'true',
  });
  onTestFinished(sandbox.remove);
  const type = (command: string, ...args: string[]) => {
    const child = spawn(command, args, {
      cwd: sandbox.root,
      env: sandbox.env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const printed = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'])
      child[stream].on('data', (text) => Object.assign(printed, { [stream]: printed[stream] + text }));
    const ended = once(child, 'close').then(([code]) => code);
    onTestFinished(async () => void (child.kill() && (await ended)));
    return { printed, ended, ctrlC: () => process.kill(-child.pid, 'SIGINT'), kill: () => child.kill('SIGTERM') };
  };
  return { sandbox, type, npm: (...args: string[]) => type('npm', '--prefix', ROOT, 'run', '-s', ...args) };
}

const CAPTURE = ['capture', '--device', 'demo', '--json'];

async function endsCleanly(how: 'ctrlC' | 'kill', { sandbox }, command): Promise<void> {
  await expect.poll(() => existsSync(join(sandbox.library, 'engine.json')), { timeout: 60_000 }).toBe(true);
  await expect
    .poll(async () => (await runCliJson(['status'], sandbox))[0]?.frameCount ?? 0, { timeout: 60_000 })
    .toBeGreaterThan(0);
  command[how]();
  expect(await command.ended).toBe(0);
  expect(JSON.parse(command.printed.stdout)).toMatchObject({ state: 'completed' });
}

describe.skipIf(process.platform === 'win32')('in a terminal, where there are signals,', () => {
  test('npm run framecap reads paths from where it was typed, and passes exit codes on', async () => {
    const { sandbox, npm } = terminal();
    writeFileSync(join(sandbox.root, 'good.json'), '{"capture": {"interval": 250}}');
    writeFileSync(join(sandbox.root, 'bad.json'), '{"capture": {"interval": 1}}');
    const good = npm('framecap', '--', 'options', 'check', 'good.json');
    expect(await good.ended).toBe(0);
    expect(JSON.parse(good.printed.stdout).capture.interval).toBe(250);
    expect(await npm('framecap', '--', 'options', 'check', 'bad.json').ended).toBe(2);
  });

  test.each(['ctrlC', 'kill'] as const)('npm run framecap ends a capture cleanly on %s', async (how) => {
    const shell = terminal();
    await endsCleanly(how, shell, shell.npm('framecap', '--', ...CAPTURE));
  });

  test.each(['ctrlC', 'kill'] as const)('so does a command that moved to its own Node, on %s', async (how) => {
    const shell = terminal();
    const args = [join(ROOT, 'apps/desktop/src/cli/main.ts'), ...CAPTURE];
    const script = `(await import(${JSON.stringify(join(ROOT, 'bin/node-runtime.js'))})).relaunch(${JSON.stringify(args)})`;
    await endsCleanly(how, shell, shell.type(process.execPath, '--input-type=module', '-e', script));
  });

  test.runIf(process.platform === 'linux')(
    'npm start with no display says so, serves the app, rebuilds nothing and outlives its engine',
    async () => {
      await promisify(execFile)('npm', ['run', '-s', 'build'], { cwd: ROOT });
      const { sandbox, npm } = terminal();
      const start = npm('start');
      await expect.poll(() => start.printed.stdout, { timeout: 60_000 }).toMatch(/token=.*\n/);
      const url = new URL(start.printed.stdout);
      const page = await fetch(url.origin, { headers: { authorization: `Bearer ${url.searchParams.get('token')}` } });
      expect(await page.text()).toContain('<title>Framecap');
      process.kill(JSON.parse(readFileSync(join(sandbox.library, 'engine.json'), 'utf8')).pid, 'SIGKILL');
      await expect.poll(() => start.printed.stdout.match(/token=/g), { timeout: 60_000 }).toHaveLength(2);
      start.ctrlC();
      expect(await start.ended).toBe(0);
      expect(start.printed.stderr).toMatch(/^Framecap runs in the browser, because there is no display/);
      expect(existsSync(join(sandbox.library, 'engine.json'))).toBe(false);
    },
  );
});
