import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Recorder } from '../testing/recorder.ts';
import { at, recordSampleSession } from '../testing/sample-session.ts';
import { contentOf, filesContaining, filesIn, openTestLibrary, temporaryFolder } from '../testing/test-library.ts';
import { UNDO_MS } from './trash.ts';

afterEach(() => void vi.useRealTimers());

describe('deleting frames', () => {
  test('leaves no trace of image, thumbnail, hash or note in any file', async () => {
    const library = await openTestLibrary();
    const id = await recordSampleSession(library);
    library.updateFrame(id, 4, { note: 'first 密码是七' });
    const frame = library.updateFrame(id, 4, { note: 'second qzxjkv' });
    await library.thumbnail(frame, 320);
    await library.prepareFilter(id, { distinct: true });
    // The search index holds a note as runs of three characters.
    const traces = [frame.sha256, 'The total is wrong', '密码是七', '码是七', 'qzxjkv', 'zxj'];
    const found = () => traces.filter((trace) => filesContaining(library.directory, trace).length > 0);
    expect(found()).toEqual(traces);

    expect(await library.deleteFrames(id, { starred: true })).toBe(1);
    expect(found()).toEqual([]);
    expect(filesIn(library.directory).filter((file) => file.endsWith('.jpg'))).toEqual([]);
    expect(() => library.getFrame(id, 4)).toThrow('has no frame 4');
    expect(await library.check()).toEqual({ problems: [], sessions: 1, frames: 4 });
  });

  test('keeps a shared file until its last frame goes', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    for (const image of ['shared', undefined, 'other']) await recorder.frame(image);
    await library.deleteFrames(recorder.id, { ranges: [[0, 0]] });
    expect(filesContaining(library.directory, 'shared')).toHaveLength(1);
    expect(library.getSession(recorder.id)).toMatchObject({ frameCount: 2, bytes: 11, coverFrame: 1 });
    await library.deleteFrames(recorder.id, { ranges: [[1, 1]] });
    expect(filesContaining(library.directory, 'shared')).toEqual([]);
    expect(library.getSession(recorder.id)).toMatchObject({ frameCount: 1, bytes: 5, coverFrame: 2 });
  });

  test('of a running capture drops their repeats, and the capture goes on', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    await recorder.frame('private');
    await library.deleteFrames(recorder.id, {});
    expect(
      await Promise.all([recorder.frame(), recorder.frame(), recorder.frame('next'), recorder.frame()]),
    ).toMatchObject([null, null, { frameNumber: 3 }, { frameNumber: 4 }]);
    await recorder.stop();
    expect(await library.check()).toEqual({ problems: [], sessions: 1, frames: 2 });
  });

  test('keeps the edits and frames that come meanwhile, and no thumbnail', async () => {
    const library = await openTestLibrary();
    const id = await recordSampleSession(library);
    const thumbnail = library.thumbnail(library.getFrame(id, 4), 160).catch(() => {});
    let done = false;
    void library.deleteFrames(id, { ranges: [[4, 4]] }).finally(() => (done = true));
    for (let edit = 0; !done; edit++) {
      library.updateFrame(id, 1, { note: `edit ${edit}` });
      await new Promise(setImmediate);
    }
    await thumbnail;
    expect(filesIn(library.directory).filter((file) => file.endsWith('.jpg'))).toEqual([]);
    expect((await library.check()).problems).toEqual([]);
  });
});

describe('deleting a session', () => {
  test('can be undone, also after a crash', async () => {
    const first = await openTestLibrary();
    const id = await recordSampleSession(first);
    const content = contentOf(first);
    await first.deleteSessions([id]);
    expect([first.listSessions(), first.search('checkout')]).toEqual([[], []]);
    expect(() => first.getFrame(id, 1)).toThrow('no session');
    const crashed = temporaryFolder();
    cpSync(first.directory, crashed, { recursive: true });

    for (const library of [first, await openTestLibrary(crashed)]) {
      library.restoreSessions([id]);
      expect(contentOf(library)).toEqual(content);
    }
  });

  test.each(['its time is up', 'the library closes'])('erases it when %s', async (when) => {
    const library = await openTestLibrary();
    const other = await Recorder.start(library);
    const line = { timestamp: at(1), level: 'I', tag: 'T', pid: 1, incident: null } as const;
    other.writer.addLogLines([{ ...line, message: 'stays' }]);
    await other.stop();
    const recorder = await Recorder.start(library, { name: 'qzxjkv' });
    recorder.writer.addLogLines([{ ...line, message: '密码是七' }]);
    await recorder.frame('private image');
    await recorder.stop();
    const found = () =>
      ['zxj', '码是七', 'private image'].flatMap((trace) => filesContaining(library.directory, trace));

    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    await library.deleteSessions([recorder.id]);
    vi.advanceTimersByTime(when === 'its time is up' ? UNDO_MS : 0);
    vi.useRealTimers();
    if (when === 'the library closes') await library.close();
    else {
      await vi.waitUntil(() => !library.hasSession(recorder.id), 20_000);
      expect(() => library.restoreSessions([recorder.id])).toThrow('too late');
      expect(library.search('stays')).toHaveLength(1);
    }
    expect(found()).toEqual([]);
  });

  test('works when its folder was removed by hand', async () => {
    const library = await openTestLibrary();
    const id = await recordSampleSession(library);
    rmSync(join(library.directory, 'sessions', id), { recursive: true });
    await library.deleteSessions([id]);
    expect(await library.check()).toEqual({ problems: [], sessions: 0, frames: 0 });
  });

  test('is refused, for all that were named, while one is running', async () => {
    const library = await openTestLibrary();
    const ids = [await recordSampleSession(library), (await Recorder.start(library)).id];
    await expect(library.deleteSessions(ids)).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(library.listSessions()).toHaveLength(2);
  });
});
