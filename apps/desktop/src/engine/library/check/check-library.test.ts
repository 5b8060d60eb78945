import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Layout } from '../folder/layout.ts';
import { quietSurroundings, Recorder } from '../testing/recorder.ts';
import { recordSampleSession } from '../testing/sample-session.ts';
import { contentOf, filesIn, openTestLibrary } from '../testing/test-library.ts';
import { checkLibrary } from './check-library.ts';

type Spoil = (layout: Layout, id: string) => void;

const editJournal =
  (edit: (text: string) => string): Spoil =>
  (layout, id) =>
    writeFileSync(layout.journal(id), edit(readFileSync(layout.journal(id), 'utf8')));
const garbleLine = (start: string) => editJournal((text) => text.replace(start, '#'.repeat(start.length)));
const loseIndex: Spoil = (layout) => rmSync(layout.index);

/** Spoils a library, sees the check name it, repairs it, and sees the check pass. */
async function spoilAndRepair(message: RegExp, ...spoils: Spoil[]) {
  const first = await openTestLibrary();
  const id = await recordSampleSession(first);
  const before = contentOf(first);
  await first.close();
  const layout = new Layout(first.directory);
  for (const spoil of spoils) spoil(layout, id);
  const check = (repair: boolean) => checkLibrary(layout.root, { repair }, quietSurroundings());

  const found = await check(false);
  expect(found.problems).toContainEqual({ message: expect.stringMatching(message), repaired: false });
  const { problems, setAside } = await check(true);
  expect(problems.filter(({ repaired }) => !repaired)).toEqual([]);
  expect((await check(false)).problems).toEqual([]);
  const after = contentOf(await openTestLibrary(layout.root));
  const frameNumbers = after.sessions[0]?.frames.map(({ frameNumber }) => frameNumber);
  return { id, before, after, frameNumbers, setAside };
}

test.each<[string, RegExp, Spoil]>([
  ['the index is missing', /index is missing/, loseIndex],
  ['library.json is missing', /library.json is missing/, (layout) => rmSync(layout.identity)],
  ['the journal is missing', /"Café checkout".*journal is missing/, (layout, id) => rmSync(layout.journal(id))],
  ['the journal is cut short', /cut short/, editJournal((text) => text.slice(0, text.indexOf('{"type":"paused"')))],
  ['a line of the journal is garbled', /damaged/, garbleLine('{"type":"frame"')],
  ['the last line of the journal is garbled', /damaged/, garbleLine('{"type":"editFrame"')],
  ['a row is wrong', /does not agree/, (layout) => new Database(layout.index).exec('DELETE FROM gaps').close()],
  [
    'pages deep in the index are garbled',
    /index is damaged/,
    (layout) => writeFileSync(layout.index, readFileSync(layout.index).fill(0xa5, 20_000, 50_000)),
  ],
])('nothing is lost when %s', async (_what, message, spoil) => {
  const { before, after } = await spoilAndRepair(message, spoil);
  expect(after).toEqual(before);
});

test('frames whose image is missing or altered are dropped, and what was replaced is set aside', async () => {
  const { id, frameNumbers, setAside } = await spoilAndRepair(
    /1 image missing \(000000.png\)/,
    (layout, id) => rmSync(layout.image(id, '000000.png')),
    (layout, id) => writeFileSync(layout.image(id, '000004.jpg'), 'altered'),
  );
  expect(frameNumbers).toEqual([1, 2, 5]);
  expect(filesIn(setAside)).toEqual(['index.sqlite', `sessions/${id}/000004.jpg`, `sessions/${id}/journal.jsonl`]);
});

test('a session whose folder is gone leaves the index', async () => {
  const { after } = await spoilAndRepair(/folder is missing/, (layout, id) =>
    rmSync(layout.session(id), { recursive: true }),
  );
  expect(after.sessions).toEqual([]);
});

test('with no index, a garbled line costs only what that line said', async () => {
  const { before, after, frameNumbers } = await spoilAndRepair(/missing/, loseIndex, garbleLine('{"type":"frame"'));
  expect(frameNumbers).toEqual([0, 1, 2, 4, 5]);
  expect(after.sessions[0].frames.slice(1)).toEqual(before.sessions[0].frames.slice(1));
  expect(after.sessions[0].session).toMatchObject({ name: 'Café checkout', state: 'completed' });
});

test('with neither index nor journal, the images become a session again', async () => {
  const { after, frameNumbers } = await spoilAndRepair(/missing/, loseIndex, (layout, id) => {
    rmSync(layout.journal(id));
    writeFileSync(layout.image(id, '000009.png'), readFileSync(layout.image(id, '000001.png')).subarray(0, 70));
  });
  expect(frameNumbers).toEqual([0, 1, 4]);
  expect(after.sessions[0].session).toMatchObject({ name: 'Recovered session', state: 'interrupted' });
});

test('a session from a newer Framecap is reported and never rewritten', async () => {
  const library = await openTestLibrary();
  const id = await recordSampleSession(library);
  await library.close();
  const layout = new Layout(library.directory);
  editJournal((text) => text.replace('"version":1', '"version":2'))(layout, id);
  const journal = readFileSync(layout.journal(id));
  const { problems } = await checkLibrary(layout.root, { repair: true }, quietSurroundings());
  expect(problems).toEqual([{ message: expect.stringContaining('newer Framecap'), repaired: false }]);
  expect(readFileSync(layout.journal(id))).toEqual(journal);
});

test('a library can be checked while it is captured into', async () => {
  const library = await openTestLibrary();
  const recorder = await Recorder.start(library);
  await recorder.frame('first');
  const stored = Promise.all(Array.from({ length: 300 }, (_, n) => recorder.frame(`image ${n}`)));
  expect((await library.check()).problems).toEqual([]);
  await stored;
  rmSync(join(library.directory, library.getFrame(recorder.id, 0).file));
  expect((await library.check()).problems).toMatchObject([{ message: expect.stringContaining('000000.jpg') }]);
});
