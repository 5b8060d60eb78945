import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCli, runCliJson } from '../harness/cli.ts';
import { startTestEngine } from '../harness/engine.ts';
import { createSandbox } from '../harness/sandbox.ts';
import { startAdbServer, startPhone } from '../phone/index.ts';
import { failedStart, PATIENTLY, sharedRig } from './shared-rig.ts';

const rig = sharedRig({ model: 'Pixel 9' });
const phones = async () => (await rig.api.devices.list()).slice(0, -1);

test('a phone listed twice shows once, and is busy under either serial', async () => {
  const second = await rig.phone.link.addTransport();
  await rig.start({ serial: second, source: 'screencap' });
  expect(await phones()).toMatchObject([{ serial: rig.phone.serial, model: 'Pixel 9', state: 'device', sdk: 35 }]);
  expect(await failedStart(rig, { source: 'screencap' })).toMatchObject({ code: 'ALREADY_CAPTURING' });
  await rig.phone.link.unplug(second);
});

test('an unauthorised phone gets advice, and is noticed once it allows debugging', async () => {
  const other = await startPhone({ adb: rig.adb, authorized: false });
  onTestFinished(() => other.close());
  const advice = expect.stringMatching(/Allow USB debugging/);
  await expect.poll(phones, PATIENTLY).toContainEqual(expect.objectContaining({ state: 'unauthorized', advice }));
  expect(await failedStart(rig, { serial: other.serial })).toMatchObject({
    code: 'DEVICE_UNAVAILABLE',
    message: advice,
  });

  await other.link.setAuthorized(true);
  await expect
    .poll(() => rig.engine.events.findLast(({ type }) => type === 'devicesChanged'), PATIENTLY)
    .toMatchObject({ devices: [{ state: 'device' }, { state: 'device' }, { serial: 'demo' }] });
});

test('of two phones, ANDROID_SERIAL picks one, and --device twice takes both', async () => {
  const other = await startPhone({ adb: rig.adb });
  onTestFinished(() => other.close());
  await rig.listed(other);
  const { env } = rig.sandbox;
  const capture = ['capture', '--source', 'screencap', '--frames', '1'];
  expect(await runCli(capture, { env })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Several phones.*--device/),
  });
  expect(await runCliJson(capture, { env: { ...env, ANDROID_SERIAL: other.serial } })).toMatchObject({
    phone: { serial: other.serial },
  });
  expect(await runCliJson([...capture, '--device', other.serial, '--device', rig.phone.serial], { env })).toMatchObject(
    [
      { frameCount: 1, phone: { serial: other.serial } },
      { frameCount: 1, phone: { serial: rig.phone.serial } },
    ],
  );
});

test('with no adb the demo works; adb is noticed, and its server started, once it appears', async () => {
  const unused = await startAdbServer();
  await unused.stop();
  const sandbox = createSandbox(unused.env);
  const binary = join(sandbox.root, 'adb');
  const engine = await startTestEngine({ sandbox, env: { ADB: binary, HOME: sandbox.root, TMPDIR: sandbox.root } });
  onTestFinished(async () => {
    await engine.close();
    await unused.close();
    sandbox.remove();
  });
  expect(await engine.api.devices.adb()).toMatchObject({
    state: 'missing',
    advice: expect.stringMatching(/platform-tools/),
  });
  expect(await engine.api.devices.list()).toMatchObject([{ serial: 'demo', state: 'device' }]);
  expect(await engine.api.captures.start({ serial: 'demo' })).toMatchObject({ source: 'demo', state: 'capturing' });

  symlinkSync(execFileSync('which', ['adb']).toString().trim(), binary);
  await expect.poll(() => engine.api.devices.adb(), PATIENTLY).toEqual({ state: 'ready', advice: null });
});
