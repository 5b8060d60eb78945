import {
  createWriteStream,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { expect, test } from 'vitest';
import { ZipFile } from 'yazl';
import { addSampleSession, openWorkshop, START, solid } from './testing/workshop.ts';

function contents(library, id: string) {
  const { source: _source, ...session } = library.getSession(id);
  const frames = [...library.frames(id, {})].map(({ file: _file, ...frame }) => frame);
  return { session, frames, gaps: library.gaps(id), apps: library.appSwitches(id), log: [...library.logLines(id)] };
}

async function exported(format = 'folder', name = 'out') {
  const from = await openWorkshop();
  const id = await addSampleSession(from.library);
  await from.exportTo(id, name, { format });
  const path = join(from.root, name);
  const editManifest = (edit) => {
    const manifest = JSON.parse(from.read(name, 'manifest.json'));
    edit(manifest);
    writeFileSync(join(path, 'manifest.json'), JSON.stringify(manifest));
  };
  return { from, id, path, editManifest, to: await openWorkshop() };
}

test.each([
  ['folder', 'out'],
  ['zip', 'out.zip'],
])('a %s export comes back without loss', async (format, name) => {
  const { from, id, path, to } = await exported(format, name);
  expect(await to.importFrom(path)).toMatchObject({ state: 'done', sessionId: id, skipped: [] });
  expect(contents(to.library, id)).toEqual(contents(from.library, id));
  expect((await to.importFrom(path)).sessionId).not.toBe(id);
  expect(to.library.listSessions()).toHaveLength(2);
});

test('each file that is missing, changed, unlisted or outside the export is named', async () => {
  const { from, id, path, editManifest, to } = await exported();
  const files = readdirSync(path).sort();
  rmSync(join(path, files[0]));
  writeFileSync(join(path, files[1]), await solid('#123456').png().toBuffer());
  writeFileSync(join(from.root, 'outside.png'), readFileSync(join(path, files[3])));
  editManifest((manifest) => {
    manifest.frames[3].file = '../outside.png';
  });
  const { skipped } = await to.importFrom(path);
  expect(skipped).toEqual([
    { file: files[3], reason: 'the manifest does not list it' },
    { file: files[0], reason: expect.stringContaining('missing') },
    { file: files[1], reason: expect.stringContaining('changed since the export') },
    { file: '../outside.png', reason: expect.stringContaining('missing') },
  ]);
  expect([...to.library.frames(id, {})].map(({ frameNumber }) => frameNumber)).toEqual([2, 4]);
});

test.each([
  ['a later version', (m) => Object.assign(m, { version: 2 }), /newer Framecap/],
  ['a wrong field', (m) => Object.assign(m.frames[2], { timestamp: 'noon' }), /frames\.2\.timestamp/],
  ['frames out of order', (m) => m.frames.reverse(), /out of order/],
  [
    'a prefix that is a path',
    (m) => Object.assign(m.session.options.storage.fileNaming, { prefix: '../' }),
    /fileNaming\.prefix/,
  ],
])('a manifest with %s is refused', async (_name, edit, message) => {
  const { path, editManifest, to } = await exported();
  editManifest(edit);
  await expect(to.importFrom(path)).rejects.toThrow(message);
  expect(to.library.listSessions()).toEqual([]);
});

test('a session id that is a path is replaced', async () => {
  const { path, editManifest, to } = await exported();
  editManifest((manifest) => Object.assign(manifest.session, { id: '../../escaped' }));
  expect((await to.importFrom(path)).sessionId).toMatch(/^[0-9a-f-]{36}$/);
  expect(readdirSync(to.root)).toEqual(['library']);
});

test('screenshots come in natural order, with what is no image named', async () => {
  const { root, library, importFrom } = await openWorkshop();
  const folder = join(root, 'Login flow');
  mkdirSync(join(folder, 'old'), { recursive: true });
  const whole = await solid('#888888', 400, 400).png({ compressionLevel: 0 }).toBuffer();
  writeFileSync(join(folder, 'shot 10.png'), await solid('#0000ff', 30).png().toBuffer());
  writeFileSync(join(folder, 'shot 2.png'), await solid('#ff0000', 20).jpeg().toBuffer());
  writeFileSync(
    join(folder, 'Shot 1.PNG'),
    await solid('#000000', 10).greyscale().toColourspace('b-w').png().toBuffer(),
  );
  writeFileSync(join(folder, 'torn.png'), whole.subarray(0, 5000));
  writeFileSync(join(folder, 'vector.png'), '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  symlinkSync(root, join(folder, 'link'), 'junction');
  const { sessionId, skipped } = await importFrom(folder);
  expect(skipped.map(({ file, reason }) => `${file}: ${reason}`)).toEqual([
    expect.stringMatching(/^link: it is a link/),
    expect.stringMatching(/^old: it is a folder/),
    expect.stringMatching(/^torn.png: it cannot be read/),
    'vector.png: it is not a PNG or JPEG image',
  ]);
  expect(library.getSession(sessionId)).toMatchObject({ name: 'Login flow', state: 'completed', source: 'import' });
  const frames = [...library.frames(sessionId, {})];
  expect(frames.map(({ width, format, black }) => [width, format, black])).toEqual([
    [10, 'png', true],
    [20, 'jpeg', false],
    [30, 'png', false],
  ]);
  expect(Date.parse(frames[2].timestamp) - Date.parse(frames[0].timestamp)).toBe(2000);
});

test("screenshots keep their files' times where those follow the names", async () => {
  const { root, library, importFrom } = await openWorkshop();
  mkdirSync(join(root, 'shots'));
  for (const [index, offset] of [0, 4200].entries()) {
    writeFileSync(join(root, 'shots', `${index}.png`), await solid('#ff0000').png().toBuffer());
    utimesSync(join(root, 'shots', `${index}.png`), new Date(START + offset), new Date(START + offset));
  }
  const { sessionId } = await importFrom(join(root, 'shots'));
  expect(
    [...library.frames(sessionId, {})].map((frame) => [Date.parse(frame.timestamp) - START, frame.changePercent]),
  ).toEqual([
    [0, 100],
    [4200, 0],
  ]);
});

test('an export that was zipped with its folder is still an export', async () => {
  const { id, path, to } = await exported();
  const zip = new ZipFile();
  for (const name of readdirSync(path)) zip.addFile(join(path, name), `out/${name}`);
  zip.addBuffer(Buffer.from('shadow'), '__MACOSX/out/._manifest.json');
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(`${path}.zip`));
  expect(await to.importFrom(`${path}.zip`)).toMatchObject({ sessionId: id, skipped: [] });
});

test('an import that is empty, torn or cancelled leaves no session', async () => {
  const { id, path, to } = await exported('zip', 'out.zip');
  mkdirSync(join(to.root, 'empty'));
  expect((await to.importFrom(join(to.root, 'empty'))).error?.message).toMatch(/no image/);
  const transfer = await to.transfers.startImport(path);
  await to.transfers.cancel(transfer.id);
  expect(to.transfers.get(transfer.id).state).toBe('cancelled');
  writeFileSync(path, readFileSync(path).subarray(0, 900));
  await expect(to.importFrom(path)).rejects.toThrow(/whole ZIP/);
  expect(to.library.hasSession(id)).toBe(false);
  expect(to.library.listSessions()).toEqual([]);
});
