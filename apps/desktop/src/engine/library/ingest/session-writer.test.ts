import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { quietSurroundings, Recorder, SCREEN, START } from '../testing/recorder.ts';
import { at, recordSampleSession } from '../testing/sample-session.ts';
import { filesIn, openTestLibrary, temporaryFolder } from '../testing/test-library.ts';

describe('frames', () => {
  test('are stored as received, and identical ones share a file', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    const together = await Promise.all(['one', undefined, 'two', 'one'].map((image) => recorder.frame(image)));
    const frames = [...together, await recorder.frame(), await recorder.frame('two')];

    const images = frames.map((frame) => readFileSync(library.pathOf(frame), 'utf8'));
    expect(images).toEqual(['one', 'one', 'two', 'one', 'one', 'two']);
    expect(filesIn(join(library.directory, 'sessions', recorder.id))).toEqual([
      '000000.jpg',
      '000002.jpg',
      'journal.jsonl',
    ]);
    expect(library.getSession(recorder.id)).toMatchObject({ frameCount: 6, bytes: 6, state: 'capturing' });
    expect(frames[1]).toMatchObject({ frameNumber: 1, timestamp: at(2), file: `sessions/${recorder.id}/000000.jpg` });
    expect(recorder.writer).toMatchObject({ lastSeq: 7, nextFrameNumber: 6 });
  });

  test('may have holes and lie far apart', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library, { source: 'import' });
    const numbers = [3, 5000, 2 ** 40];
    for (const frameNumber of numbers) await recorder.frame('image', { frameNumber });
    expect([...library.frames(recorder.id, {})].map((frame) => frame.frameNumber)).toEqual(numbers);
  });

  test('learn their app from a switch that is reported late', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    for (const image of 'abc') await recorder.frame(image);
    recorder.writer.addAppSwitch({ timestamp: at(3), app: 'mail', activity: null, appVersion: null });
    recorder.writer.addAppSwitch({ timestamp: at(1.5), app: 'shop', activity: '.Cart', appVersion: null });
    recorder.writer.addAppSwitch({ timestamp: 'garbage', app: 'none', activity: null, appVersion: null });
    await recorder.stop();
    expect([...library.frames(recorder.id, {})].map(({ app }) => app)).toEqual([null, 'shop', 'mail']);
  });

  test('are not lost to edits made while they are being committed', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    await recorder.frame('first');
    let stored = false;
    void Promise.all(Array.from({ length: 200 }, (_, n) => recorder.frame(`image ${n}`))).then(() => (stored = true));
    for (let edit = 0; !stored; edit++) {
      library.updateFrame(recorder.id, 0, { note: `edit ${edit}` });
      await new Promise(setImmediate);
    }
    await recorder.stop();
    expect(await library.check()).toEqual({ problems: [], sessions: 1, frames: 201 });
  });
});

describe('records', () => {
  test('that are already stored are passed over', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    const first = recorder.frame('one');
    Object.assign(recorder, { seq: 1, frameNumber: 0 });
    expect(await recorder.frame('one again')).toBeNull();
    expect(recorder.writer.lastSeq).toBe(2);
    expect(await first).toMatchObject({ frameNumber: 0 });
    expect(library.getSession(recorder.id).frameCount).toBe(1);
  });

  test.each<[string, (recorder: Recorder) => Promise<unknown>]>([
    ['came before record 2', (recorder) => Object.assign(recorder, { seq: 2 }).frame('a')],
    ['repeats a frame, but is the first', (recorder) => recorder.frame()],
    ['is a frame with no image', (recorder) => recorder.frame('')],
    ['starts the session again', (recorder) => recorder.record({ type: 'started', screen: SCREEN })],
    ['belongs to another session', (recorder) => Object.assign(recorder, { id: randomUUID() }).frame('a')],
    ['has frame 0 after 0', (recorder) => recorder.frame('a').then(() => recorder.frame('b', { frameNumber: 0 }))],
    [
      'came after the end',
      (recorder) => recorder.record({ type: 'stopped', reason: 'user' }).then(() => recorder.frame('a')),
    ],
  ])('are refused: %s', async (fault, send) => {
    const recorder = await Recorder.start(await openTestLibrary());
    await expect(send(recorder)).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      message: expect.stringContaining(fault),
    });
  });

  test('give the gaps, the duration and the cover', async () => {
    const library = await openTestLibrary();
    const id = await recordSampleSession(library);
    expect(library.gaps(id)).toEqual([
      { from: at(4), to: at(10), reason: 'paused', skippedTicks: 0 },
      { from: at(11.5), to: at(15), reason: 'screen-off', skippedTicks: 3 },
    ]);
    expect(library.getSession(id)).toMatchObject({
      state: 'completed',
      endedAt: at(19),
      duration: 13_000,
      coverFrame: 1,
    });
  });

  test('of an agent that was killed end in a gap', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    await recorder.frame('one');
    await recorder.record({ type: 'stopped', reason: 'agent-killed', time: START + 60_000 });
    expect(library.gaps(recorder.id)).toEqual([{ from: at(1), to: at(60), reason: 'agent-killed', skippedTicks: 0 }]);
    expect(library.getSession(recorder.id)).toMatchObject({ state: 'interrupted', duration: 1000 });
  });
});

describe('a session', () => {
  test('tells of a frame at once after a quiet spell, and of a burst only once more', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const surroundings = quietSurroundings();
    const recorder = await Recorder.start(await openTestLibrary(temporaryFolder(), surroundings));
    let notices = 0;
    surroundings.events.subscribe(() => notices++);
    vi.advanceTimersByTime(1000);
    for (let count = 0; count < 3; count++) await recorder.frame(Buffer.from(`frame ${count}`));
    expect(notices).toBe(1);
    vi.advanceTimersByTime(1000);
    expect(notices).toBe(2);
  });

  test('is listed and announced once it has started, and leaves no trace if discarded', async () => {
    const surroundings = quietSurroundings();
    const announced: unknown[] = [];
    surroundings.events.subscribe((event) => announced.push(event));
    const library = await openTestLibrary(temporaryFolder(), surroundings);
    const recorder = await Recorder.create(library);
    expect([library.listSessions(), library.hasSession(recorder.id)]).toEqual([[], true]);
    await recorder.record({ type: 'started', screen: SCREEN });
    expect(library.listSessions()).toHaveLength(1);
    expect(announced).toEqual([{ type: 'sessionChanged', sessionId: recorder.id }]);
    await recorder.writer.discard();
    expect([filesIn(join(library.directory, 'sessions')), library.hasSession(recorder.id)]).toEqual([[], false]);
  });

  test('takes a state in its turn, and none after its end', async () => {
    const library = await openTestLibrary();
    const recorder = await Recorder.start(library);
    const paused = recorder.record({ type: 'paused', reason: 'paused' });
    recorder.writer.setState('disconnected');
    await paused;
    expect(library.getSession(recorder.id).state).toBe('disconnected');
    await recorder.record({ type: 'stopped', reason: 'user' });
    recorder.writer.setState('capturing');
    expect(library.getSession(recorder.id).state).toBe('completed');
  });

  test('that was ended while its phone was away goes on when the phone returns', async () => {
    const first = await openTestLibrary();
    const before = await Recorder.start(first);
    await before.frame('one');
    await before.record({ type: 'paused', reason: 'paused' });
    await before.writer.interrupt();
    await first.close();

    const library = await openTestLibrary(first.directory);
    expect(library.getSession(before.id)).toMatchObject({ state: 'interrupted', endedAt: at(2) });
    expect(library.gaps(before.id).map(({ to }) => to)).toEqual([at(2), at(2)]);
    expect(library.unfinishedSessions()).toEqual([]);
    const after = new Recorder(before.id, await library.continueSession(before.id), before.time);
    await after.record({ type: 'resumed' });
    await after.frame();
    await after.stop();
    expect(library.getSession(before.id)).toMatchObject({ state: 'completed', frameCount: 2, duration: 4000 });
    expect(library.gaps(before.id)).toEqual([{ from: at(2), to: at(3), reason: 'paused', skippedTicks: 0 }]);
  });

  test('of stills takes frames after its end, from one writer at a time', async () => {
    const library = await openTestLibrary();
    const first = await Recorder.start(library, { source: 'stills' });
    await expect(library.continueSession(first.id)).rejects.toMatchObject({ code: 'CONFLICT' });
    await first.stop();
    await new Recorder(first.id, await library.continueSession(first.id), START + 9000).frame('still');
    expect(library.getSession(first.id)).toMatchObject({ state: 'completed', frameCount: 1, endedAt: at(10) });
  });

  test('never turns a name into a path', async () => {
    const library = await openTestLibrary();
    await expect(Recorder.create(library, { id: '../outside' })).rejects.toMatchObject({ code: 'BAD_REQUEST' });
    const frame = await (await Recorder.start(library)).frame('one', { phonePath: '../../outside.jpg' });
    expect(frame.file).toMatch(/\/000000\.jpg$/);
    expect(() => library.pathOf({ ...frame, file: '../index.sqlite' })).toThrow('not a name');
  });
});

test.skipIf(process.platform === 'win32')('only its owner can read a library', async () => {
  const library = await openTestLibrary(join(temporaryFolder(), 'new'));
  const id = await recordSampleSession(library);
  await library.thumbnail(library.getFrame(id, 1), 160);
  const paths = ['.', 'sessions', `sessions/${id}`, 'thumbnails', ...filesIn(library.directory)];
  expect(paths.filter((path) => statSync(join(library.directory, path)).mode & 0o077)).toEqual([]);
});
