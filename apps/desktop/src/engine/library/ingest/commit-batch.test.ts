import { basename, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { Index } from '../database/index-database.ts';
import { Recorder } from '../testing/recorder.ts';
import { filesIn, openTestLibrary } from '../testing/test-library.ts';

const disk = vi.hoisted(() => ({ flushed: [] as string[], fullAt: null as RegExp | null }));

// Power cuts and full disks cannot be had in a test, so this watches the flushes, and fails the chosen one after the fact.
vi.mock('../folder/durable-files.ts', async (original) => {
  const real = await original<typeof import('../folder/durable-files.ts')>();
  const watched = (flush) => async (path: string, content?: Uint8Array) => {
    await flush(path, content);
    if (disk.fullAt?.test(path)) throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    disk.flushed.push(path);
  };
  const { writeDurably, flushFile, flushFolder } = real;
  return {
    ...real,
    writeDurably: watched(writeDurably),
    flushFile: watched(flushFile),
    flushFolder: watched(flushFolder),
  };
});

afterEach(() => {
  disk.fullAt = null;
  vi.restoreAllMocks();
});

test('overlapping frames share their flushes: images, folder, journal, index, and only then an answer', async () => {
  const recorder = await Recorder.start(await openTestLibrary());
  disk.flushed = [];
  const [first] = [recorder.frame('one'), recorder.frame('two')];
  await first;
  const flushed = disk.flushed.map((path) => basename(path));
  expect(flushed.slice(0, 2).sort()).toEqual(['000000.jpg', '000001.jpg']);
  expect(flushed.slice(2)).toEqual([recorder.id, 'journal.jsonl', 'index.sqlite-wal']);
});

test.each([
  ['an image', () => (disk.fullAt = /000002\.jpg$/)],
  ['the journal', () => (disk.fullAt = /journal\.jsonl$/)],
  [
    'the index',
    () =>
      vi.spyOn(Index.prototype, 'transaction').mockImplementation(() => {
        throw Object.assign(new Error('database or disk is full'), { code: 'SQLITE_FULL' });
      }),
  ],
])('a disk that fills at %s keeps what was captured, and the capture can go on', async (_step, fillDisk) => {
  const library = await openTestLibrary();
  const recorder = await Recorder.start(library);
  await recorder.frame('kept');

  fillDisk();
  recorder.writer.addAppSwitch({
    timestamp: '2025-01-01T00:00:00.000Z',
    app: 'shop',
    activity: null,
    appVersion: null,
  });
  const outcomes = await Promise.allSettled([recorder.frame('one'), recorder.frame('two')]);
  outcomes.push(...(await Promise.allSettled([recorder.frame('was on its way')])));
  const full = { reason: { code: 'STORAGE_ERROR', message: expect.stringContaining('is full') } };
  expect(outcomes).toMatchObject([full, full, full]);
  expect(recorder.writer.lastSeq).toBe(2);
  expect(filesIn(join(library.directory, 'sessions', recorder.id))).toEqual(['000000.jpg', 'journal.jsonl']);

  disk.fullAt = null;
  vi.restoreAllMocks();
  Object.assign(recorder, { seq: 2, frameNumber: 1 });
  expect(await recorder.frame('one')).toMatchObject({ frameNumber: 1, app: 'shop' });
  await recorder.stop();
  expect(await library.check()).toEqual({ problems: [], sessions: 1, frames: 2 });
});
