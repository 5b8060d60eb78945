import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { thumbnailUrl } from '@framecap/shared/api/urls';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { NUMBERED, Rig } from '../capture/rig.ts';
import { PATIENTLY } from '../capture/shared-rig.ts';
import { runCliJson } from '../harness/cli.ts';
import { mountSmallDisk, NO_SMALL_DISK, type SmallDisk } from '../harness/small-disk.ts';

const rig = new Rig();
let mounted: SmallDisk | null = null;
let disk: SmallDisk;

beforeAll(async () => {
  mounted = mountSmallDisk();
  if (!mounted) return;
  disk = mounted;
  // The log and the settings share the disk, as they do by default.
  await rig.open({}, { FRAMECAP_LIBRARY: join(disk.root, 'library'), FRAMECAP_HOME: join(disk.root, 'home') });
});
beforeEach(({ skip }) => skip(!mounted, NO_SMALL_DISK));
afterEach(async () => {
  mounted?.free();
  if (mounted) await rig.stopAll();
});
afterAll(() => mounted && rig.close().finally(() => disk.unmount()));

const SOURCES = { agent: {}, screencap: { source: 'screencap' }, demo: { serial: 'demo' } } as const;

/** Gives the session once a write of it has failed. A pause at 100 MB may come first, and then a still is what fails. */
async function refusedCapture(source: keyof typeof SOURCES): Promise<string> {
  const sessionId = await rig.start(SOURCES[source]);
  const refused = () => rig.eventsOf('onCaptureError', sessionId).some(({ code }) => code === 'STORAGE_ERROR');
  await expect
    .poll(async () => {
      disk.fill();
      if (!refused()) rig.api.captures.mark({ sessionId }).catch(() => {});
      return refused();
    }, PATIENTLY)
    .toBe(true);
  await expect.poll(() => rig.capture(sessionId)).toMatchObject({ state: 'paused', pauseReason: 'library-full' });
  return sessionId;
}

async function expectWhole(sessionId: string, source: keyof typeof SOURCES): Promise<void> {
  const frames = source === 'agent' ? await rig.assertNothingLost(sessionId) : await rig.frames(sessionId);
  expect(frames.map(({ frameNumber }) => frameNumber)).toEqual([...frames.keys()]);
  expect(await rig.session(sessionId)).toMatchObject({ state: 'completed', frameCount: frames.length });
  expect((await rig.api.library.check()).problems).toEqual([]);
}

test.for(['agent', 'screencap', 'demo'] as const)(
  'a disk that fills at once pauses the %s source, which loses nothing and resumes',
  async (source) => {
    const sessionId = await refusedCapture(source);
    await expect(rig.api.captures.resume({ sessionId })).rejects.toMatchObject({ code: 'STORAGE_ERROR' });

    disk.free();
    await expect.poll(async () => (await rig.capture(sessionId))?.notices.join(), PATIENTLY).not.toMatch(/is full/);
    await expect.poll(() => rig.eventsOf('onCapturePause', sessionId), PATIENTLY).toHaveLength(1);
    await rig.api.captures.resume({ sessionId });
    await rig.moreFrames(sessionId);
    await rig.stop(sessionId);
    await expectWhole(sessionId, source);
    expect((await rig.timeline(sessionId)).gaps).toContainEqual(expect.objectContaining({ reason: 'library-full' }));
  },
);

test('a stop on a full disk says what it waits for, and completes once there is room', async () => {
  const sessionId = await refusedCapture('demo');
  await expect(rig.stop(sessionId)).rejects.toMatchObject({ code: 'STORAGE_ERROR', details: { offers: ['force'] } });
  disk.free();
  await rig.ended(sessionId);
  await expectWhole(sessionId, 'demo');
});

test('a forced stop on a full disk ends the session, which can then be deleted', async () => {
  const sessionId = await refusedCapture('screencap');
  expect(await rig.api.captures.stop({ sessionId, force: true })).toMatchObject({ state: 'interrupted' });
  disk.fill();
  await rig.api.sessions.delete({ sessionIds: [sessionId] });
  expect((await rig.api.sessions.list()).map(({ id }) => id)).not.toContain(sessionId);
});

test("a forced stop on a full disk leaves the agent's last frames on the phone, to be fetched when they fit", async () => {
  const sessionId = await refusedCapture('agent');
  await rig.api.captures.stop({ sessionId, force: true });
  disk.free();
  await expect.poll(() => rig.session(sessionId), PATIENTLY).toMatchObject({ state: 'completed' });
  await rig.ended(sessionId);
  await expectWhole(sessionId, 'agent');
});

test('a library on a full disk opens, is checked and browsed, and lets frames and sessions be deleted', async () => {
  const sessionId = await rig.start({ serial: 'demo', options: NUMBERED });
  await rig.stop(sessionId);
  await rig.engine.close();

  disk.fill();
  expect(await runCliJson(['library', 'check'], rig.sandbox)).toMatchObject({ problems: [] });
  disk.fill();
  await rig.startEngine();
  disk.fill();
  const [frame] = await rig.frames(sessionId);
  const thumbnail = await rig.engine.fetch(thumbnailUrl(frame, 320));
  expect([thumbnail.status, thumbnail.headers.get('content-type')]).toEqual([200, 'image/jpeg']);
  expect(await rig.api.frames.delete({ sessionId, filter: { ranges: [[0, 0]] } })).toEqual({ deleted: 1 });
  disk.fill();
  await rig.api.sessions.delete({ sessionIds: [sessionId] });
  await rig.engine.close();
  expect(existsSync(join(rig.sandbox.library, 'sessions', sessionId))).toBe(false);

  const reserve = () => statSync(join(rig.sandbox.library, 'reserve')).size;
  expect(reserve()).toBeLessThan(2 ** 21);
  disk.free();
  await rig.startEngine();
  expect(reserve()).toBe(2 ** 21);
  expect((await rig.api.sessions.list()).map(({ id }) => id)).not.toContain(sessionId);
  expect((await rig.api.library.check()).problems).toEqual([]);
});
