import { randomUUID } from 'node:crypto';
import { encodeMessage } from '@framecap/shared/wire/codec';
import { afterEach, expect, test } from 'vitest';
import { failedStart, PATIENTLY, sharedRig } from '../capture/shared-rig.ts';
import { scriptedPeer } from './scripted-peer.ts';

const rig = sharedRig({ agentInstalled: true });
const JPEG = Buffer.of(0xff, 0xd8, 0xff, 0xd9);
const FRAME = {
  type: 'frame',
  seq: 2,
  frameNumber: 0,
  width: 9,
  height: 9,
  format: 'jpeg',
  trigger: 'interval',
  changePercent: 0,
  black: false,
  repeat: false,
};
const frame =
  (changes: object, body: Uint8Array = JPEG) =>
  (sessionId: string) =>
    encodeMessage({ ...FRAME, sessionId, time: Date.now(), ...changes }, body);

afterEach(() => rig.adb.thaw());

test('bad messages each end their connection with an error, and another capture goes on', async () => {
  const cases: [(sessionId: string) => Uint8Array, RegExp][] = [
    [() => Buffer.of(0, 0, 0, 2, 0x7f, 0xff, 0xff, 0xff), /A body of \d+ bytes is over/],
    [() => Buffer.from('GET / HTTP/1.1\r\n\r\n'), /A header of \d+ bytes/],
    [() => Buffer.of(0, 0, 0, 2, 0, 0, 0, 0, 0xff, 0xfe), /not JSON/],
    // A pulled cable leaves the same, so a truncated message is only dropped; this error is the next connection's.
    [(sessionId) => frame({})(sessionId).subarray(0, -2), /did not greet/],
    [frame({ width: 1e9 }), /invalid width/],
    [frame({ format: '../../etc' }), /invalid format/],
    [frame({}, Buffer.from('<script>')), /not the JPEG/],
    [frame({ seq: 9 }), /Record 9 follows 1/],
    [frame({ repeat: true }), /repeats a frame, but is the first/],
    [frame({ sessionId: randomUUID() }), /another session/],
  ];
  const demoId = await rig.start({ serial: 'demo', options: { capture: { interval: 500 } } });
  for (const [bytes, message] of cases) {
    rig.phone.serveAgentSocket(scriptedPeer(bytes));
    const { sessionId } = await rig.api.captures.start({ serial: rig.phone.serial });
    await expect.poll(() => rig.eventsOf('onCaptureError', sessionId)[0]?.message ?? '', PATIENTLY).toMatch(message);
    expect(await rig.capture(sessionId)).toMatchObject({ state: 'disconnected', frameCount: 0 });
    // A peer that holds nothing lets the engine tidy up after the forced stop.
    const stopped = rig.api.captures.stop({ sessionId, force: true });
    await expect.poll(async () => (await rig.session(sessionId)).state, PATIENTLY).toBe('interrupted');
    rig.phone.serveAgentSocket(scriptedPeer(bytes));
    await stopped;
  }
  await rig.moreFrames(demoId, 1);
  await rig.stop(demoId);
  expect((await rig.api.library.check()).problems).toEqual([]);
});

test('a session whose agent is uninstalled ends as interrupted, and says why', async () => {
  rig.phone.serveAgentSocket(scriptedPeer(frame({})));
  const { sessionId } = await rig.api.captures.start({ serial: rig.phone.serial });
  await expect.poll(() => rig.capture(sessionId), PATIENTLY).toMatchObject({ state: 'disconnected', frameCount: 1 });
  const { agentPackage } = rig.phone.state;
  rig.phone.state.agentPackage = undefined;
  rig.phone.serveAgentSocket(undefined);
  expect(await rig.ended(sessionId)).toMatchObject({ state: 'interrupted', frameCount: 1 });
  await expect.poll(() => rig.eventsOf('onCaptureError', sessionId).at(-1)?.message, PATIENTLY).toMatch(/uninstalled/);
  rig.phone.state.agentPackage = agentPackage;
});

test('a peer that is not the agent fails the start', async () => {
  rig.phone.serveAgentSocket((stream) => stream.end('SSH-2.0-OpenSSH\r\n'));
  expect(await failedStart(rig)).toMatchObject({
    code: 'AGENT_UNAVAILABLE',
    message: expect.stringMatching(/did not greet/),
  });
});

test('a silent adb server gets a deadline and a message, and is taken up again when it wakes', async () => {
  rig.adb.freeze();
  const [failure] = await Promise.all([
    failedStart(rig),
    expect
      .poll(() => rig.api.devices.adb(), PATIENTLY)
      .toMatchObject({ state: 'unreachable', advice: expect.stringMatching(/does not answer/) }),
  ]);
  expect(failure).toMatchObject({ code: 'TIMEOUT', message: expect.stringMatching(/adb kill-server/) });
  rig.adb.thaw();
  await rig.listed();
});
