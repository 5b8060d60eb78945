import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { runCliJson, spawnCli } from '../harness/cli.ts';
import { createSandbox } from '../harness/sandbox.ts';
import { generatedScreen, startAdbServer, startPhone } from '../phone/index.ts';

function setUp(env: NodeJS.ProcessEnv) {
  const sandbox = createSandbox({ ...env, ADB: '/nonexistent' });
  onTestFinished(sandbox.remove);
  return { env: sandbox.env, cwd: sandbox.root };
}

test('a capture outlives its command, and Ctrl-C does not wait for a phone that is away', async () => {
  const adb = await startAdbServer();
  onTestFinished(() => adb.close());
  const phone = await startPhone({ adb, screen: generatedScreen(0, { width: 270, height: 570 }) });
  onTestFinished(() => phone.close());
  const where = setUp(adb.env);
  const start = async () => {
    const capture = spawnCli(['capture', '--json'], where);
    onTestFinished(() => void capture.process.kill('SIGKILL'));
    await capture.waitFor('stderr', /Capturing/);
    return capture;
  };

  const killed = await start();
  killed.process.kill('SIGKILL');
  await killed.result;
  expect(await runCliJson(['status'], where)).toMatchObject([{ state: 'capturing' }]);
  await runCliJson(['stop'], where);

  const stranded = await start();
  await phone.link.unplug();
  await stranded.waitFor('stderr', /The phone is away/);
  stranded.process.kill('SIGINT');
  const { code, stdout } = await stranded.result;
  const session = JSON.parse(stdout);
  expect([code, session.state]).toEqual([1, 'disconnected']);

  await phone.link.plug();
  expect(await runCliJson(['stop', session.id], where)).toMatchObject({ state: 'completed', stopReason: 'user' });
}, 240_000);

test.each(['devices', 'capture'])('Ctrl-C ends "%s" while it waits for a silent adb server', async (command) => {
  const silent = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  const where = setUp({ ANDROID_ADB_SERVER_PORT: String((silent.address() as AddressInfo).port) });
  const waiting = spawnCli([command], where);
  await once(silent, 'connection');
  waiting.process.kill('SIGINT');
  expect(await waiting.result).toEqual({ code: 1, stdout: '', stderr: 'framecap: Cancelled.\n' });
});
