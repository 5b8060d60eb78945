import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Recorder } from '../../apps/desktop/src/engine/library/testing/recorder.ts';
import {
  contentOf,
  openTestLibrary,
  temporaryFolder,
} from '../../apps/desktop/src/engine/library/testing/test-library.ts';
import expected from '../fixtures/library-v1.json' with { type: 'json' };

// Users have libraries like this one. If this fails, mend the code: the fixture and its expected content never change.

describe.each([
  ['with its index', []],
  ['from its journals alone', ['index.sqlite', 'library.json']],
])('a library of format 1, opened %s,', (_how, removed) => {
  function openCopy() {
    const copy = temporaryFolder();
    cpSync(join(import.meta.dirname, '../fixtures/library-v1'), copy, { recursive: true });
    for (const file of removed) rmSync(join(copy, file));
    return openTestLibrary(copy);
  }
  const idOf = (name: string) => expected.sessions.find(({ session }) => session.name === name).session.id;

  test('has all that it had', async () => {
    const library = await openCopy();
    expect(contentOf(library)).toMatchObject(expected);
    expect(await library.check()).toEqual({ problems: [], sessions: 5, frames: 11 });
  });

  test('can be searched and filtered', async () => {
    const library = await openCopy();
    const numbers = async (filter: object) =>
      (await library.listFrames(idOf('Imported, with holes'), filter, 0, 9)).frames.map((frame) => frame.frameNumber);
    await library.prepareFilter(idOf('Imported, with holes'), { distinct: true });
    expect([await numbers({ starred: true }), await numbers({ distinct: true })]).toEqual([[700], [2, 700]]);
    const kinds = ['payments', 'total', 'example.shop'].flatMap((query) =>
      library.search(query).map(({ kind }) => kind),
    );
    expect(kinds).toEqual(['session', 'note', 'log', 'app']);
  });

  test('lets a phone go on with its session, and frames be erased', async () => {
    const library = await openCopy();
    const [{ session, rejoin }] = library.unfinishedSessions();
    expect([session.name, rejoin]).toEqual(['Phone away', { logcat: false }]);
    const recorder = new Recorder(
      session.id,
      await library.continueSession(session.id),
      Date.parse(session.startedAt) + 9000,
    );
    expect(recorder.seq).toBe(3);
    await recorder.record({ type: 'resumed' });
    expect(await recorder.frame()).toMatchObject({ frameNumber: 1, file: library.getFrame(session.id, 0).file });
    await recorder.stop();
    expect(await library.deleteFrames(idOf('Café checkout'), { noted: true })).toBe(1);
    expect(await library.check()).toEqual({ problems: [], sessions: 5, frames: 11 });
  });
});
