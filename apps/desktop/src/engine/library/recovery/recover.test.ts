import { randomUUID } from 'node:crypto';
import { appendFileSync, chmodSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { checkLibrary } from '../check/check-library.ts';
import { Layout } from '../folder/layout.ts';
import { openLibrary } from '../open-library.ts';
import { quietSurroundings, Recorder } from '../testing/recorder.ts';
import { at, recordSampleSession } from '../testing/sample-session.ts';
import { contentOf, filesIn, openTestLibrary, temporaryFolder } from '../testing/test-library.ts';

/** What a kill would leave now. */
function snapshot(directory: string): Layout {
  const copy = temporaryFolder();
  cpSync(directory, copy, { recursive: true });
  return new Layout(copy);
}

describe('opening', () => {
  test('settles the sessions that were running', async () => {
    const first = await openTestLibrary();
    const agent = await Recorder.start(first, { rejoin: { serial: 'A1' } });
    const asking = await Recorder.create(first);
    const demo = await Recorder.start(first, { source: 'demo' });
    const unstarted = await Recorder.create(first, { source: 'demo' });
    await demo.frame('one');

    const library = await openTestLibrary(snapshot(first.directory).root);
    expect(library.unfinishedSessions()).toMatchObject([
      { session: { id: asking.id, state: 'starting' } },
      { session: { id: agent.id, state: 'disconnected' }, rejoin: { serial: 'A1' } },
    ]);
    expect(library.getSession(demo.id)).toMatchObject({ state: 'interrupted', frameCount: 1, endedAt: at(1) });
    expect(library.gaps(demo.id)).toMatchObject([{ reason: 'interrupted' }]);
    expect(library.hasSession(unstarted.id)).toBe(false);
  });

  test('catches the index up with the journal, and clears what a power cut tore', async () => {
    const first = await openTestLibrary();
    const recorder = await Recorder.start(first);
    const layout = snapshot(first.directory);
    await recorder.frame('in the journal, not in the index');
    cpSync(join(first.directory, 'sessions'), layout.sessions, { recursive: true });
    appendFileSync(layout.journal(recorder.id), '{"type":"frame","se\0\0\0');
    writeFileSync(layout.image(recorder.id, '000001.jpg'), 'half an im');
    const stillborn = randomUUID();
    mkdirSync(layout.session(stillborn));
    writeFileSync(layout.journal(stillborn), '{"type":"sess');

    const library = await openTestLibrary(layout.root);
    expect(filesIn(layout.sessions)).toEqual([`${recorder.id}/000000.jpg`, `${recorder.id}/journal.jsonl`]);
    expect(await library.check()).toEqual({ problems: [], sessions: 1, frames: 1 });
    expect((await library.continueSession(recorder.id)).lastSeq).toBe(2);
  });

  test('finishes an erasure that was cut short', async () => {
    const first = await openTestLibrary();
    const id = await recordSampleSession(first);
    const layout = snapshot(first.directory);
    appendFileSync(layout.journal(id), '{"type":"erase","ranges":[[4,4]]}\n');
    writeFileSync(layout.journalDraft(id), 'The total is wrong');

    const library = await openTestLibrary(layout.root);
    expect(filesIn(layout.session(id))).toEqual(['000000.png', '000001.png', 'journal.jsonl']);
    expect(readFileSync(layout.journal(id), 'utf8')).not.toContain('The total is wrong');
    expect(await library.check()).toEqual({ problems: [], sessions: 1, frames: 4 });
  });

  test('rebuilds all, the id too, from the session folders alone, wherever they have moved', async () => {
    const first = await openTestLibrary();
    await recordSampleSession(first);
    const deleted = await recordSampleSession(first);
    await first.deleteSessions([deleted]);
    const moved = temporaryFolder();
    cpSync(join(first.directory, 'sessions'), join(moved, 'sessions'), { recursive: true });

    const library = await openTestLibrary(moved);
    expect(contentOf(library)).toEqual(contentOf(first));
    expect(library.search('total')).toEqual(first.search('total'));
    expect(library.hasSession(deleted)).toBe(true);
  });

  test('leaves a damaged journal and its images alone, and the other sessions usable', async () => {
    const first = await openTestLibrary();
    const [damaged, sound] = [await recordSampleSession(first), await recordSampleSession(first)];
    const layout = snapshot(first.directory);
    const journal = readFileSync(layout.journal(damaged)).subarray(0, 1500);
    writeFileSync(layout.journal(damaged), journal);

    const library = await openTestLibrary(layout.root);
    expect(contentOf(library)).toEqual(contentOf(first));
    expect(() => library.updateSession(damaged, { name: 'x' })).toThrow('library check --repair');
    expect(readFileSync(layout.journal(damaged))).toEqual(journal);
    expect(library.updateSession(sound, { name: 'x' }).name).toBe('x');
  });
});

describe('a library is refused, and left as it is', () => {
  const alter = (path: string, sql: string) => new Database(path).exec(sql).close();
  test.each<[string, (layout: Layout) => void, RegExp, boolean]>([
    ['with a damaged index', ({ index }) => writeFileSync(index, 'rubbish '.repeat(999)), /damaged.*--repair/, true],
    [
      'with an index cut short',
      ({ index }) => writeFileSync(index, readFileSync(index).subarray(0, 9000)),
      /damaged/,
      true,
    ],
    ['with a foreign index', ({ index }) => alter(index, 'PRAGMA application_id = 5'), /not a Framecap index/, true],
    [
      'with a damaged library.json',
      ({ identity }) => writeFileSync(identity, '{"form'),
      /library.json is damaged/,
      true,
    ],
    ['with a newer index', ({ index }) => alter(index, 'PRAGMA user_version = 99'), /newer Framecap/, false],
    ['of a newer format', ({ identity }) => writeFileSync(identity, '{"version":2}'), /newer Framecap/, false],
    ['that is read-only', ({ index }) => chmodSync(index, 0o400), /read-only/, false],
  ])('%s', async (_what, spoil, message, repairable) => {
    const library = await openTestLibrary();
    await recordSampleSession(library);
    const content = contentOf(library);
    await library.close();
    const layout = new Layout(library.directory);
    spoil(layout);
    const bytes = () =>
      filesIn(layout.root)
        .filter((file) => !/-(wal|shm)$/.test(file))
        .map((file) => [file, readFileSync(join(layout.root, file), 'base64')]);
    const before = bytes();

    await expect(openLibrary(layout.root, quietSurroundings())).rejects.toThrow(message);
    const check = (repair: boolean) => checkLibrary(layout.root, { repair }, quietSurroundings());
    if (repairable) expect((await check(false)).problems).toMatchObject([{ repaired: false }]);
    else await expect(check(true)).rejects.toThrow(message);
    expect(bytes()).toEqual(before);
    if (!repairable) return;

    expect(await check(true)).toMatchObject({ problems: [{ repaired: true }], sessions: 1, frames: 5 });
    expect(bytes().map(([, content]) => content)).toEqual(expect.arrayContaining(before.map(([, content]) => content)));
    expect(contentOf(await openTestLibrary(layout.root))).toEqual(content);
  });

  test('that is a file', async () => {
    const path = join(temporaryFolder(), 'file');
    writeFileSync(path, 'text');
    await expect(openLibrary(path, quietSurroundings())).rejects.toMatchObject({ code: 'STORAGE_ERROR' });
  });
});
