import { expect, onTestFinished, test } from 'vitest';
import { failedStart, PATIENTLY, sharedRig } from '../capture/shared-rig.ts';
import { runCliJson } from '../harness/cli.ts';
import { libraryDiskTests } from './library-disk.ts';

const rig = sharedRig({ agentInstalled: true, warm: true });
libraryDiskTests(rig);

const outages: [string, () => Promise<void>, () => Promise<void>][] = [
  ['the cable is pulled', () => rig.phone.link.unplug(), () => rig.phone.link.plug()],
  ['Wi-Fi drops', () => rig.phone.link.goOffline(), () => rig.phone.link.plug()],
  ['it returns on another transport', () => rig.phone.link.unplug(), () => rig.phone.link.plug({ newTransport: true })],
  ['the adb server restarts', () => rig.adb.stop(), () => rig.adb.start()],
];

test.each(outages)('%s: the phone goes on capturing, and Framecap says so and catches up', async (_, cut, mend) => {
  const sessionId = await rig.start();
  await cut();
  await rig.reaches(sessionId, 'disconnected');
  expect((await rig.session(sessionId)).state).toBe('disconnected');
  await expect(rig.api.captures.pause({ sessionId })).rejects.toMatchObject({ code: 'DEVICE_UNAVAILABLE' });
  await rig.moreSpooled(sessionId, 5);
  await mend();

  await rig.reaches(sessionId, 'capturing');
  await expect.poll(() => rig.capture(sessionId), PATIENTLY).toMatchObject({ backlog: 0, serial: rig.phone.serial });
  expect((await rig.session(sessionId)).state).toBe('capturing');
  expect(rig.eventsOf('captureChanged', sessionId).some(({ capture }) => capture.backlog >= 4)).toBe(true);
  await rig.stopWithNothingLost(sessionId);
  expect((await rig.timeline(sessionId)).gaps.filter(({ reason }) => reason !== 'overloaded')).toEqual([]);
});

test('the laptop sleeps, and its streams are reset meanwhile', async () => {
  const sessionId = await rig.start();
  process.kill(rig.engine.pid, 'SIGSTOP');
  try {
    await rig.moreSpooled(sessionId);
    await rig.phone.link.resetStreams();
    await rig.moreSpooled(sessionId);
  } finally {
    process.kill(rig.engine.pid, 'SIGCONT');
  }
  await rig.moreFrames(sessionId, 10);
  await rig.stopWithNothingLost(sessionId);
});

test('a frozen agent gets a deadline and a message, and is rejoined once it thaws', async () => {
  const sessionId = await rig.start();
  await rig.phone.agent.freeze();
  onTestFinished(() => rig.phone.agent.thaw());
  await rig.reaches(sessionId, 'disconnected');
  expect((await rig.capture(sessionId))?.notices).toContainEqual(
    expect.stringMatching(/agent on the phone does not answer/),
  );
  await rig.phone.agent.thaw();
  await rig.moreFrames(sessionId);
  await rig.stopWithNothingLost(sessionId);
});

test('a stop while the phone is away takes effect when it returns', async () => {
  const sessionId = await rig.start();
  await rig.phone.link.unplug();
  await expect(rig.stop(sessionId)).rejects.toMatchObject({
    code: 'DEVICE_UNAVAILABLE',
    details: { offers: ['force'] },
  });
  await rig.phone.link.plug();
  expect(await rig.ended(sessionId)).toMatchObject({ state: 'completed', stopReason: 'user' });
  await rig.assertNothingLost(sessionId);
});

test("after a kill, the agent's session is rejoined and the demo's is interrupted with its frames", async () => {
  const [sessionId, demoId] = await Promise.all([rig.start(), rig.start({ serial: 'demo' })]);
  await rig.api.captures.pause({ sessionId });
  const demoFrames = await rig.frames(demoId);
  await rig.engine.kill();
  // A short command in between must leave the phone's capture running.
  expect(await runCliJson(['sessions'], rig.sandbox)).toContainEqual(
    expect.objectContaining({ id: demoId, state: 'interrupted' }),
  );
  await rig.startEngine();

  await rig.reaches(sessionId, 'paused');
  await rig.api.captures.resume({ sessionId });
  await rig.moreFrames(sessionId);
  await rig.stopWithNothingLost(sessionId);
  expect((await rig.frames(demoId)).slice(0, demoFrames.length).map(({ sha256 }) => sha256)).toEqual(
    demoFrames.map(({ sha256 }) => sha256),
  );
  expect((await rig.api.library.check()).problems).toEqual([]);
});

test('after a kill while consent is awaited, nothing is left', async () => {
  await rig.phone.setConsent('hold');
  const { sessionId } = await rig.api.captures.start({ wait: false });
  await rig.reaches(sessionId, 'awaiting-consent');
  await rig.engine.kill();
  await rig.phone.agent.waitFor('the dialog to close', ({ askingConsent }) => !askingConsent);
  await rig.phone.setConsent('give');
  await rig.startEngine();
  await rig.stop(await rig.start());
  await expect(rig.session(sessionId)).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('consent that the computer never hears of leaves nothing capturing once the phone is back', async () => {
  await rig.phone.setConsent('hold');
  const failure = failedStart(rig);
  await rig.phone.agent.waitFor('the dialog', ({ askingConsent }) => askingConsent);
  // The phone must not notice that the computer has gone.
  rig.adb.freeze();
  try {
    await rig.phone.answerConsent(true);
    await rig.phone.agent.waitFor('the capture', ({ projecting }) => projecting);
    await rig.phone.link.goOffline();
    await rig.adb.stop();
    expect(await failure).toMatchObject({ code: 'DEVICE_UNAVAILABLE' });
  } finally {
    await rig.phone.setConsent('give');
    await rig.adb.restart();
    await rig.phone.link.plug();
  }
  await rig.listed();
  const idle = { waitingFrames: 0, permissions: { screen: false } };
  await expect.poll(() => rig.api.devices.agent({ serial: rig.phone.serial }), PATIENTLY).toMatchObject(idle);
});

test('a session waits as disconnected until the user ends it; its phone is stopped and collected later', async () => {
  const sessionId = await rig.start();
  await Promise.all([rig.engine.kill(), rig.phone.link.unplug()]);
  await rig.startEngine();
  expect(await rig.capture(sessionId)).toMatchObject({ state: 'disconnected' });
  expect(await rig.api.captures.stop({ sessionId, force: true })).toMatchObject({ state: 'interrupted' });
  expect(await rig.api.captures.list()).toEqual([]);

  await rig.moreSpooled(sessionId);
  await rig.phone.link.plug();
  await expect.poll(() => rig.session(sessionId), PATIENTLY).toMatchObject({ state: 'completed' });
  await rig.assertNothingLost(sessionId);
  expect(await rig.phone.inspect()).toMatchObject({ projecting: false });
});
