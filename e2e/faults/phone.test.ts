import { afterEach, expect, onTestFinished, test } from 'vitest';
import { NUMBERED, SMALL } from '../capture/rig.ts';
import { PATIENTLY, sharedRig } from '../capture/shared-rig.ts';
import { runCli } from '../harness/cli.ts';
import { startTestEngine } from '../harness/engine.ts';
import { createSandbox } from '../harness/sandbox.ts';
import { generatedScreen, type ResizeSignal } from '../phone/index.ts';

const rig = sharedRig({ agentInstalled: true, warm: true });
const MB = 1024 * 1024;
const gaps = async (sessionId: string) =>
  (await rig.timeline(sessionId)).gaps.filter(({ reason }) => reason !== 'overloaded');
const lastFrame = async (sessionId: string) => (await rig.frames(sessionId)).at(-1);

afterEach(async () => {
  const screen = generatedScreen(0, SMALL);
  await rig.phone.change({
    screen,
    rotation: 0,
    screenOn: true,
    locked: false,
    secure: false,
    freeBytes: 32_000 * MB,
    consent: 'give',
  });
});

test('rotation and folding, in any order of signals, go on with one virtual display', async () => {
  const sessionId = await rig.start();
  const { virtualDisplays } = await rig.phone.inspect();
  const orders: ResizeSignal[][] = [
    ['display', 'configuration', 'content', 'image'],
    ['image', 'content', 'configuration', 'display'],
    ['content', 'image', 'display', 'configuration'],
  ];
  for (const order of orders) {
    await rig.phone.rotate(order);
    const { width, height } = rig.phone.state.screen;
    await expect.poll(() => lastFrame(sessionId), PATIENTLY).toMatchObject({ width, height });
  }
  await rig.phone.show(generatedScreen(1, { width: 500, height: 520 }));
  await expect.poll(() => lastFrame(sessionId), PATIENTLY).toMatchObject({ width: 500, height: 520 });
  expect(await rig.phone.inspect()).toMatchObject({ virtualDisplays });
  await rig.stopWithNothingLost(sessionId);
});

test.each([
  ['locked', () => rig.phone.lock()],
  ['projection-ended', () => rig.phone.stopProjection()],
])('Android ends the projection: a clean stop, as %s', async (stopReason, end) => {
  const sessionId = await rig.start();
  await end();
  expect(await rig.ended(sessionId)).toMatchObject({ state: 'completed', stopReason });
  await rig.assertNothingLost(sessionId);
});

test('a screen that goes off gives a gap, and no stale frames', async () => {
  const sessionId = await rig.start();
  await rig.phone.setScreenOn(false);
  await expect.poll(() => rig.capture(sessionId), PATIENTLY).toMatchObject({ hindrance: 'screen-off' });
  await rig.phone.setScreenOn(true);
  await expect.poll(() => rig.capture(sessionId), PATIENTLY).toMatchObject({ hindrance: null });
  await rig.moreFrames(sessionId);
  const frames = await rig.stopWithNothingLost(sessionId);

  const found = await gaps(sessionId);
  expect(found).toMatchObject([{ reason: 'screen-off' }]);
  expect(frames.filter(({ timestamp }) => timestamp > found[0].from && timestamp < (found[0].to as string))).toEqual(
    [],
  );
});

test('the black frames of a secure window are kept, with a hint', async () => {
  const sessionId = await rig.start({ options: { capture: { interval: 100 } } });
  await rig.phone.setSecure(true);
  await expect.poll(() => rig.capture(sessionId), PATIENTLY).toMatchObject({ black: true, state: 'capturing' });
  const frames = await rig.stopWithNothingLost(sessionId);
  expect([frames[0]?.black, frames.at(-1)?.black]).toEqual([false, true]);
});

test("the phone's disk fills: a warning, then a pause with the reason", async () => {
  const sessionId = await rig.start();
  await rig.phone.setFreeBytes(90 * MB);
  await expect.poll(() => rig.eventsOf('onStorageWarning', sessionId), PATIENTLY).toMatchObject([{ disk: 'phone' }]);
  expect(await rig.capture(sessionId)).toMatchObject({ state: 'capturing' });
  await rig.phone.setFreeBytes(MB);
  await expect
    .poll(() => rig.capture(sessionId), PATIENTLY)
    .toMatchObject({ state: 'paused', pauseReason: 'phone-full' });
  await rig.stopWithNothingLost(sessionId);
  expect(await gaps(sessionId)).toMatchObject([{ reason: 'phone-full' }]);
});

test("the phone's clock is wrong and jumps: order and spacing hold, and the offset is recorded", async () => {
  const day = 86_400_000;
  await rig.phone.jumpClock(400 * day);
  const began = Date.now();
  const sessionId = await rig.start();
  await rig.phone.jumpClock(-401 * day);
  const offsetInDays = async () => Math.round(((await rig.session(sessionId)).clockOffset ?? 0) / day);
  await expect.poll(offsetInDays, PATIENTLY).toBe(-1);
  const times = (await rig.stopWithNothingLost(sessionId)).map(({ timestamp }) => Date.parse(timestamp));
  expect(times.filter((time) => time < began - 1000 || time > Date.now() + 1000)).toEqual([]);
  const steps = times
    .slice(1)
    .map((time, index) => time - times[index])
    .sort((a, b) => a - b);
  expect(Math.round(steps[steps.length >> 1] / 100)).toBe(1);
});

test('an agent of another key is used as it is, and not uninstalled while it holds frames', async () => {
  const sessionId = await rig.start();
  await rig.engine.kill();
  await rig.moreSpooled(sessionId);
  await rig.phone.pressNotificationAction('Stop');
  await rig.phone.agent.waitFor('the capture to end', ({ projecting }) => !projecting);
  Object.assign(rig.phone.state, { missingCommands: ['sha256sum'], installFailure: 'UPDATE_INCOMPATIBLE' });
  const other = createSandbox(rig.adb.env);
  onTestFinished(other.remove);
  try {
    const reused = await runCli(['capture', '--frames', '1'], other);
    expect(reused).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/already on the phone.*another key.*undelivered frames/s),
    });
    const refused = await runCli(['capture', '--reinstall-agent'], other);
    expect(refused).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/not uninstalled.*\d+ undelivered frames/),
    });
  } finally {
    Object.assign(rig.phone.state, { missingCommands: [], installFailure: undefined });
    await rig.startEngine();
  }
  await rig.ended(sessionId);
  await rig.assertNothingLost(sessionId);
});

test("another library's undelivered frames are cleared only by force", async () => {
  const other = createSandbox(rig.adb.env);
  onTestFinished(other.remove);
  const engine = await startTestEngine({ sandbox: other });
  const { sessionId } = await engine.api.captures.start({ options: NUMBERED });
  await engine.kill();
  await rig.moreSpooled(sessionId);
  await rig.phone.pressNotificationAction('Stop');
  const { serial } = rig.phone;
  const cleanup = (force: boolean) => rig.api.devices.cleanupTempFrames({ serial, force });
  await expect.poll(async () => (await cleanup(false)).undeliveredFrames, PATIENTLY).toBeGreaterThanOrEqual(3);
  expect((await cleanup(true)).deletedFrames).toBeGreaterThanOrEqual(3);
  expect(await rig.api.devices.agent({ serial })).toMatchObject({ waitingFrames: 0 });
});

test('the agent is killed: its undelivered frames are collected, with no new consent', async () => {
  const sessionId = await rig.start();
  await rig.phone.link.unplug();
  await rig.moreSpooled(sessionId);
  await rig.phone.setConsent('refuse');
  await rig.phone.agent.kill();
  await rig.phone.link.plug();
  expect(await rig.ended(sessionId)).toMatchObject({ stopReason: 'agent-killed' });
  await rig.assertNothingLost(sessionId);
});

test('the phone reboots: they are collected after the first unlock', async () => {
  const sessionId = await rig.start();
  await rig.phone.link.unplug();
  await rig.moreSpooled(sessionId);
  await rig.phone.reboot();
  await expect
    .poll(async () => (await rig.capture(sessionId))?.notices, PATIENTLY)
    .toContainEqual(expect.stringMatching(/Unlock the phone/));
  await rig.phone.unlock();
  expect(await rig.ended(sessionId)).toMatchObject({ stopReason: 'agent-killed' });
  await rig.assertNothingLost(sessionId);
});
