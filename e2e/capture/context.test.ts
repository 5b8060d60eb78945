import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../harness/cli.ts';
import { generatedScreen, loadScreen } from '../phone/index.ts';
import { SMALL } from './rig.ts';
import { PATIENTLY, sharedRig } from './shared-rig.ts';

// None of this depends on the source, so these tests use screencap and need no JVM.
const rig = sharedRig();
const HOUR = 3_600_000;
const apps = async (sessionId: string) => (await rig.timeline(sessionId)).apps.map(({ app }) => app);
const logs = (sessionId: string) => rig.api.sessions.logs({ sessionId, around: new Date().toISOString() });

test('frames know their app, which is unknown while the phone is unplugged', async () => {
  const sessionId = await rig.start({ source: 'screencap' });
  await expect.poll(() => apps(sessionId), PATIENTLY).toEqual(['com.example.shop']);
  await rig.moreFrames(sessionId, 5);
  rig.phone.state.foreground = 'com.example.maps/.Route';
  await rig.phone.show(generatedScreen(1, SMALL));
  await expect.poll(() => apps(sessionId), PATIENTLY).toHaveLength(2);
  await rig.phone.link.unplug();
  await expect.poll(() => apps(sessionId), PATIENTLY).toHaveLength(3);
  await rig.phone.link.plug();
  await expect
    .poll(() => apps(sessionId), PATIENTLY)
    .toEqual(['com.example.shop', 'com.example.maps', null, 'com.example.maps']);
  await rig.moreFrames(sessionId);
  await rig.stop(sessionId);

  const frames = await rig.frames(sessionId);
  expect(frames[0]).toMatchObject({ app: 'com.example.shop', activity: 'com.example.shop.MainActivity' });
  expect(frames.at(-1)).toMatchObject({ app: 'com.example.maps', activity: 'com.example.maps.Route' });
  expect((await rig.timeline(sessionId)).apps[0]?.appVersion).toMatch(/^2\.4\.1/);
  expect(rig.phone.commands.filter((line) => line.includes('logcat'))).toEqual([]);
});

test("logcat is on the session's clock though the phone's is wrong and jumps, with crashes and ANRs marked", async () => {
  await rig.phone.jumpClock(-HOUR);
  rig.phone.log({ message: 'from long before', time: rig.phone.now() - HOUR });
  const sessionId = await rig.start({ source: 'screencap', logcat: true });
  await expect.poll(() => rig.phone.logBuffer.listenerCount('line'), PATIENTLY).toBe(1);

  const before = Date.now();
  rig.phone.log({ level: 'E', tag: 'AndroidRuntime', message: 'FATAL EXCEPTION: main\nProcess: com.example.shop' });
  await expect.poll(() => logs(sessionId), PATIENTLY).toHaveLength(2);
  await rig.phone.jumpClock(-2 * HOUR);
  rig.phone.log({ level: 'E', tag: 'ActivityManager', message: 'ANR in com.example.shop' });
  await expect.poll(() => logs(sessionId), PATIENTLY).toHaveLength(3);

  const lines = await logs(sessionId);
  expect(lines.map(({ incident }) => incident).sort()).toEqual(['anr', 'crash', null]);
  for (const { timestamp } of lines) expect(Math.abs(Date.parse(timestamp) - before)).toBeLessThan(60_000);
  expect(Math.abs(((await rig.stop(sessionId)).clockOffset ?? 0) + 3 * HOUR)).toBeLessThan(5000);
});

test("stills with no capture gather, lossless, in the day's session, also after one is deleted", async () => {
  const serial = rig.phone.serial;
  const [first, second] = await Promise.all([rig.api.captures.still({ serial }), rig.api.captures.still({ serial })]);
  const { sessionId } = first;
  expect([second.sessionId, first.frameNumber + second.frameNumber]).toEqual([sessionId, 1]);
  await rig.api.frames.delete({ sessionId, filter: { ranges: [[1, 1]] } });
  const third = await rig.api.captures.still({ serial });
  expect(third).toMatchObject({ sessionId, frameNumber: 2, format: 'png' });
  expect((await loadScreen(await rig.image(third))).pixels.equals(rig.phone.state.screen.pixels)).toBe(true);
  expect(await rig.session(sessionId)).toMatchObject({ source: 'stills', state: 'completed', frameCount: 2 });
  expect((await rig.api.captures.still({ serial: 'demo' })).sessionId).not.toBe(sessionId);
});

test('a build with no APK uses screencap, and says so', async () => {
  const { env, root } = rig.sandbox;
  const alone = { ...env, FRAMECAP_LIBRARY: join(root, 'second'), FRAMECAP_AGENT_APK: join(root, 'none.apk') };
  const { code, stdout, stderr } = await runCli(['capture', '--frames', '1', '--json'], { env: alone });
  expect([code, JSON.parse(stdout).source]).toEqual([0, 'screencap']);
  expect(stderr).toMatch(/agent is not built, so screencap is used/);
});
