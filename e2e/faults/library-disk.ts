import { join } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import type { EngineEvent } from '@framecap/shared/model/events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createCaptures } from '../../apps/desktop/src/engine/capture/captures.ts';
import { createDevices } from '../../apps/desktop/src/engine/devices/devices.ts';
import { openLibrary } from '../../apps/desktop/src/engine/library/open-library.ts';
import { Channel } from '../../apps/desktop/src/engine/runtime/channel.ts';
import { NUMBERED, type Rig } from '../capture/rig.ts';
import { PATIENTLY } from '../capture/shared-rig.ts';

const MB = 1024 * 1024;

/** A real disk takes a mount (see full-disk.test.ts), so these wire an engine in this process, around a disk that the test controls. */
async function engineOnSmallDisk({ sandbox }: Rig, name: string) {
  const seen: EngineEvent[] = [];
  const events = new Channel<EngineEvent>();
  events.subscribe((event) => seen.push(event));
  const surroundings = { events, log: { info() {}, warn() {}, error() {} }, env: sandbox.env, home: sandbox.home };
  const library = await openLibrary(join(sandbox.root, name), surroundings);
  const disk = { free: 1000 * MB, refusesWrites: false };
  vi.spyOn(library, 'freeBytes').mockImplementation(async () => disk.free);
  const createSession = library.createSession.bind(library);
  vi.spyOn(library, 'createSession').mockImplementation(async (session) => {
    const writer = await createSession(session);
    const append = writer.append.bind(writer);
    const full = new FramecapError('STORAGE_ERROR', 'The disk is full.');
    vi.spyOn(writer, 'append').mockImplementation((record, body) =>
      disk.refusesWrites ? Promise.reject(full) : append(record, body),
    );
    return writer;
  });
  const devices = createDevices(surroundings, { adbPath: () => null });
  const captures = createCaptures({ library, devices, surroundings, unattended: () => false });
  onTestFinished(async () => {
    await captures.close();
    await devices.close();
    await library.close();
  });
  const hashes = (sessionId: string) => [...library.frames(sessionId, {})].map(({ sha256 }) => sha256);
  return { library, captures, disk, seen, hashes };
}

/** Registered by the file whose phone they share. */
export function libraryDiskTests(rig: Rig): void {
  const spooledHashes = async (sessionId: string) => (await rig.spooled(sessionId)).map(({ sha256 }) => sha256);
  const PAUSED = [{ state: 'paused', pauseReason: 'library-full' }];

  test("the library's disk fills: a warning, then a pause with the reason, until there is room", async () => {
    const { library, captures, disk, seen, hashes } = await engineOnSmallDisk(rig, 'filling');
    const { sessionId } = await captures.start({ options: NUMBERED });
    const warnings = () => seen.filter(({ type }) => type === 'onStorageWarning');
    disk.free = 300 * MB;
    await expect.poll(warnings, PATIENTLY).toHaveLength(1);
    expect(captures.list()).toMatchObject([{ state: 'capturing', notices: [expect.stringMatching(/nearly full/)] }]);

    disk.free = 50 * MB;
    await expect.poll(() => captures.list(), PATIENTLY).toMatchObject(PAUSED);
    await expect(captures.resume(sessionId)).rejects.toThrow(/only 50 MB free/);
    await expect(captures.start({ serial: 'demo' })).rejects.toMatchObject({ code: 'STORAGE_ERROR' });

    disk.free = 1000 * MB;
    await captures.resume(sessionId);
    await expect.poll(() => captures.list(), PATIENTLY).toMatchObject([{ notices: [] }]);
    await captures.stop(sessionId);
    expect(warnings()).toMatchObject([{ disk: 'library' }]);
    expect(library.gaps(sessionId)).toContainEqual(expect.objectContaining({ reason: 'library-full' }));
    expect(hashes(sessionId)).toEqual(await spooledHashes(sessionId));
  });

  test('a write fails with no warning: the phone pauses, and keeps those frames until they fit', async () => {
    const { captures, disk, seen, hashes } = await engineOnSmallDisk(rig, 'full');
    const { sessionId } = await captures.start({ options: NUMBERED });
    disk.refusesWrites = true;
    await rig.phone.agent.waitFor('a pause', ({ notifications }) =>
      notifications.some(({ title }) => /Paused/.test(title)),
    );
    expect(captures.list()).toMatchObject(PAUSED);
    expect(hashes(sessionId).length).toBeLessThan((await spooledHashes(sessionId)).length);

    disk.refusesWrites = false;
    await expect.poll(() => seen.some(({ type }) => type === 'onCapturePause'), PATIENTLY).toBe(true);
    await captures.stop(sessionId);
    expect(seen.filter(({ type }) => type === 'onCaptureError')).toMatchObject([{ code: 'STORAGE_ERROR' }]);
    expect(hashes(sessionId)).toEqual(await spooledHashes(sessionId));
  });
}
