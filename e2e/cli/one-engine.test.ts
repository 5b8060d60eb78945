import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createApiClient } from '@framecap/shared/api/client';
import { expect, onTestFinished, test } from 'vitest';
import { CLI_MAIN, runCli, runCliJson, spawnCli } from '../harness/cli.ts';
import { startTestEngine } from '../harness/engine.ts';
import { createSandbox } from '../harness/sandbox.ts';

const SOON = { timeout: 30_000 };
const SLOW_DEMO = ['capture', '--device', 'demo', '--options', 'slow.json'];

function setUp() {
  const sandbox = createSandbox();
  onTestFinished(sandbox.remove);
  writeFileSync(join(sandbox.root, 'slow.json'), '{capture: {interval: 60000}, image: {scaleResolution: 0.2}}');
  return {
    sandbox,
    where: { env: sandbox.env, cwd: sandbox.root },
    engineRuns: () => existsSync(join(sandbox.library, 'engine.json')),
  };
}

test('a script starts, pauses, notes, resumes and stops a detached capture', async () => {
  const { where, engineRuns } = setUp();
  const { id } = await runCliJson([...SLOW_DEMO, '--detach'], where);
  expect(await runCli(SLOW_DEMO, where)).toMatchObject({ code: 1, stderr: expect.stringMatching(/already/i) });
  expect(await runCliJson(['pause'], where)).toMatchObject({ sessionId: id, state: 'paused' });
  expect(await runCliJson(['note', 'step 3: checkout', '--star'], where)).toMatchObject({
    frameNumber: 1,
    note: 'step 3: checkout',
    starred: true,
  });
  expect(await runCliJson(['resume', id], where)).toMatchObject({ state: 'capturing' });
  expect(await runCliJson(['still'], where)).toMatchObject({ sessionId: id, frameNumber: 2, trigger: 'manual' });
  expect(await runCliJson(['stop'], where)).toMatchObject({ id, state: 'completed', frameCount: 3 });
  await expect.poll(engineRuns, SOON).toBe(false);
  expect(await runCliJson(['sessions'], where)).toHaveLength(1);
});

test("a command keeps to its own phone and adb server, not those of the engine's starter", async () => {
  const { sandbox, where, engineRuns } = setUp();
  const using = (env: NodeJS.ProcessEnv) => ({ ...where, env: { ...where.env, ...env } });
  const { id } = await runCliJson(['capture', '--options', 'slow.json', '--detach'], using({ ANDROID_SERIAL: 'demo' }));
  try {
    expect((await runCli(['capture'], where)).stderr).toMatch(/^framecap: No phone is connected/);
    const other = `localfilesystem:${join(sandbox.root, 'other', 'socket')}`;
    const stop = await runCli(['stop'], using({ ANDROID_SERIAL: 'R5CT1', ADB_SERVER_SOCKET: other }));
    expect(stop).toMatchObject({ code: 1, stderr: expect.stringContaining('No capture is running on R5CT1') });
    expect(stop.stderr).toContain(`at ${where.env.ADB_SERVER_SOCKET}, not ${other}.`);
  } finally {
    await runCli(['stop', id], where);
  }
  await expect.poll(engineRuns, SOON).toBe(false);
  expect(await runCliJson(['stop', id], where)).toMatchObject({ id, state: 'completed' });
});

test('commands join a running app, which goes on after them', async () => {
  const { sandbox, where } = setUp();
  const engine = await startTestEngine({ sandbox });
  const { id } = await runCliJson([...SLOW_DEMO, '--frames', '1'], where);
  expect(engine.events).toContainEqual(expect.objectContaining({ type: 'onCaptureStop', sessionId: id }));
  expect(await runCliJson(['sessions'], where)).toEqual(await engine.api.sessions.list());
  expect(await runCli(['library', 'check', '--repair'], where)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Close it/),
  });
  await engine.close();
});

test('a capture whose app quits still reports its session', async () => {
  const { sandbox, where } = setUp();
  const engine = await startTestEngine({ sandbox });
  const capture = spawnCli([...SLOW_DEMO, '--json'], where);
  await capture.waitFor('stderr', /Capturing/);
  await engine.close();
  const { code, stdout } = await capture.result;
  expect([code, JSON.parse(stdout)]).toEqual([0, expect.objectContaining({ state: 'completed', frameCount: 1 })]);
});

test('a command that hosts the engine stays for a capture that joined it', async () => {
  const { where } = setUp();
  const first = spawnCli(SLOW_DEMO, where);
  await first.waitFor('stderr', /Capturing/);
  const { origin, token } = JSON.parse(readFileSync(join(where.env.FRAMECAP_LIBRARY, 'engine.json'), 'utf8'));
  const api = createApiClient(origin, token);
  // Kept in a variable, since Node closes an unread response once it is garbage.
  const hold = await fetch(`${origin}/api/events?hold`, { headers: { authorization: `Bearer ${token}` } });
  await runCliJson(['stop'], where);
  const { id } = await runCliJson([...SLOW_DEMO, '--detach'], where);
  await hold.body.cancel();
  await first.waitFor('stderr', /Waiting for other Framecap commands/);
  expect(await api.captures.list()).toEqual([expect.objectContaining({ sessionId: id, state: 'capturing' })]);
  await runCliJson(['stop'], where);
  expect((await first.result).code).toBe(0);
});

test('an app that joined a command takes over at the same address', async () => {
  const { where } = setUp();
  const capture = spawnCli(SLOW_DEMO, where);
  await capture.waitFor('stderr', /Capturing/);
  const serve = spawnCli(['serve', '--json'], where);
  const { origin, token } = JSON.parse(await serve.waitFor('stdout', /.*\n/));
  capture.process.kill('SIGINT');
  expect((await capture.result).code).toBe(0);
  await expect
    .poll(() => createApiClient(origin, token).sessions.list(), SOON)
    .toEqual([expect.objectContaining({ state: 'completed' })]);
  serve.process.kill('SIGTERM');
  expect((await serve.result).code).toBe(0);
});

test("the browser's command line holds a ticket that works once, and not the token", async () => {
  const { sandbox, where } = setUp();
  const opened = join(sandbox.root, 'opened');
  // Stands in for whichever program `open` would run.
  const recorder = `import childProcess from 'node:child_process';
    import { writeFileSync } from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const { spawn } = childProcess;
    childProcess.spawn = (_program, args) => {
      writeFileSync(${JSON.stringify(opened)}, args.at(-1));
      return spawn(process.execPath, ['--version']);
    };
    syncBuiltinESMExports();`;
  const env = { ...where.env, NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(recorder)}` };
  const serve = spawnCli(['serve', '--json', '--open', '--port', '0', '--until-stdin-closes'], { env });
  onTestFinished(() => void serve.process.kill());
  const { origin, token } = JSON.parse(await serve.waitFor('stdout', /.*\n/));
  await expect.poll(() => readFileSync(opened, 'utf8'), SOON).toContain(`${origin}/?ticket=`);
  const url = readFileSync(opened, 'utf8');
  expect(url).not.toContain(token);
  const visit = (headers = {}) => fetch(url, { redirect: 'manual', headers });
  const cookie = (await visit()).headers.getSetCookie()[0]?.split(';')[0];
  expect(cookie).toContain(token);
  expect([(await visit()).status, (await visit({ cookie })).status]).toEqual([401, 303]);
  serve.process.stdin?.end();
  await serve.result;
});

test('after a kill, the next command finds the session interrupted', async () => {
  const { where } = setUp();
  const capture = spawnCli(SLOW_DEMO, where);
  await capture.waitFor('stderr', /Capturing/);
  await runCliJson(['still'], where);
  capture.process.kill('SIGKILL');
  await capture.result;
  expect(await runCliJson(['sessions'], where)).toEqual([
    expect.objectContaining({ state: 'interrupted', frameCount: 2 }),
  ]);
});

test.each([0, 3])('the example wraps a UI test that exits with %i', async (code) => {
  const { sandbox, where, engineRuns } = setUp();
  const script = fileURLToPath(new URL('../../examples/capture-ui-test.sh', import.meta.url));
  const framecap = join(sandbox.root, 'framecap');
  writeFileSync(framecap, `#!/bin/sh\nexec "${process.execPath}" "${CLI_MAIN}" "$@"\n`, { mode: 0o755 });
  const env = { ...where.env, PATH: `${sandbox.root}:${where.env.PATH}`, ANDROID_SERIAL: 'demo' };
  const uiTest = `framecap note 'step 1: open the cart'; exit ${code}`;
  const ended = await promisify(execFile)('sh', [script, 'report', 'sh', '-c', uiTest], { ...where, env }).catch(
    (error) => error,
  );
  expect(ended.code ?? 0).toBe(code);
  const page = readFileSync(join(sandbox.root, 'report', 'index.html'), 'utf8');
  expect(page).toContain('step 1: open the cart');
  expect(page.includes('The test failed here')).toBe(code !== 0);
  await expect.poll(engineRuns, SOON).toBe(false);
});
