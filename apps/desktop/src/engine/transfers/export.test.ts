import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { manifestSchema } from '@framecap/shared/model/manifest';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { addSampleSession, at, NOTE, OFFSETS, openWorkshop, START } from './testing/workshop.ts';

async function setUp(options = {}) {
  const workshop = await openWorkshop();
  return { ...workshop, id: await addSampleSession(workshop.library, options) };
}

describe('a folder', () => {
  test('holds the original bytes, named by fileNaming, dated when they were taken', async () => {
    const { id, root, library, exportTo, read } = await setUp({
      storage: { fileNaming: { prefix: 'é_', dateFormat: 'HH-mm-ss', framePadding: 2 } },
    });
    expect(await exportTo(id, 'a/b')).toMatchObject({ state: 'done', done: 5, total: 5 });
    const { session, frames, gaps } = manifestSchema.parse(JSON.parse(read('a/b/manifest.json')));
    expect(session).toEqual(library.getSession(id));
    expect(gaps.map(({ reason }) => reason)).toEqual(['paused', 'screen-off']);
    expect(frames[1]).toMatchObject({
      file: `é_${id}_01_10-30-01.png`,
      timestamp: at(1000),
      note: NOTE,
      app: 'com.example.shop',
    });
    expect(readdirSync(join(root, 'a/b')).sort()).toEqual([
      'logcat.jsonl',
      'manifest.csv',
      'manifest.json',
      ...frames.map(({ file }) => file),
    ]);
    for (const { file, frameNumber, sha256 } of frames) {
      const bytes = readFileSync(join(root, 'a/b', file));
      expect(bytes).toEqual(readFileSync(library.pathOf(library.getFrame(id, frameNumber))));
      expect(createHash('sha256').update(bytes).digest('hex')).toBe(sha256);
      expect(Math.round(statSync(join(root, 'a/b', file)).mtimeMs)).toBe(START + OFFSETS[frameNumber]);
    }
  });

  test('has a CSV that Excel reads as UTF-8, with no formula', async () => {
    const { id, exportTo, read } = await setUp();
    await exportTo(id, 'out');
    const rows = read('out/manifest.csv').split('\r\n');
    expect(rows[0]).toMatch(/^\uFEFFframeNumber,timestamp,file,width,height,sha256,/);
    expect(rows[2]).toContain(`,true,"'=1+1, ""café""\n<script>alert(1)</script>;'@cmd",com.example.shop,.Cart,`);
    expect(rows.slice(1).map((row) => row.split(',').at(-1))).toEqual([
      '',
      '',
      '',
      'Paused (6 s)',
      'The screen was off (20 s)',
      '',
    ]);
  });

  test('can be converted and scaled', async () => {
    const { id, root, exportTo, read } = await setUp();
    await exportTo(id, 'out', { convert: 'jpeg', scale: 0.5 });
    const [frame] = JSON.parse(read('out/manifest.json')).frames;
    const bytes = readFileSync(join(root, 'out', frame.file));
    expect(frame).toMatchObject({
      width: 20,
      height: 40,
      format: 'jpeg',
      bytes: bytes.length,
      file: expect.stringMatching(/\.jpg$/),
    });
    expect(frame.sha256).toBe(createHash('sha256').update(bytes).digest('hex'));
    expect(await sharp(bytes).metadata()).toMatchObject({ format: 'jpeg', width: 20, height: 40 });
  });

  test('can be read by whoever can read any other new file', async () => {
    const { id, root, exportTo } = await setUp();
    await exportTo(id, 'out');
    writeFileSync(join(root, 'other'), '');
    const modes = readdirSync(join(root, 'out')).map((name) => statSync(join(root, 'out', name)).mode);
    expect(new Set(modes)).toEqual(new Set([statSync(join(root, 'other')).mode]));
  });

  test('with a quality encodes JPEG frames again', async () => {
    const { id, root, exportTo, importFrom, read } = await setUp();
    await exportTo(id, 'jpeg', { convert: 'jpeg' });
    const { sessionId } = await importFrom(join(root, 'jpeg'));
    await exportTo(sessionId, 'same', { convert: 'jpeg' });
    await exportTo(sessionId, 'coarse', { quality: 5 });
    const [jpeg, same, coarse] = ['jpeg', 'same', 'coarse'].map(
      (name) => JSON.parse(read(name, 'manifest.json')).frames[0].sha256,
    );
    expect(same).toBe(jpeg);
    expect(coarse).not.toBe(jpeg);
  });

  test('of a few frames takes only the log lines near them', async () => {
    const { id, exportTo, read } = await setUp();
    await exportTo(id, 'out', { filter: { starred: true } });
    expect(JSON.parse(read('out/manifest.json')).frames.map(({ frameNumber }) => frameNumber)).toEqual([1]);
    expect(
      read('out/logcat.jsonl')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).tag),
    ).toEqual(['Cart']);
  });

  test('of distinct screens leaves out repeats', async () => {
    const { id, exportTo, read } = await setUp();
    await exportTo(id, 'out', { filter: { distinct: true } });
    expect(JSON.parse(read('out/manifest.json')).frames.map(({ frameNumber }) => frameNumber)).toEqual([0, 1, 3, 4]);
  });

  test('leaves a file of the same name alone, and takes back its own', async () => {
    const { id, root, exportTo, read } = await setUp();
    const taken = `capture_${id}_00003_20240115_103009_000.png`;
    mkdirSync(join(root, 'out'));
    writeFileSync(join(root, 'out', taken), 'mine');
    expect(await exportTo(id, 'out')).toMatchObject({ state: 'failed', error: { code: 'CONFLICT' } });
    expect(readdirSync(join(root, 'out'))).toEqual([taken]);
    expect(read('out', taken)).toBe('mine');
  });
});

test('a report shows notes, logs, gaps, build and versions, all as text', async () => {
  const { id, root, exportTo, read } = await setUp({ storage: { fileNaming: { prefix: '#100% ' } } });
  await exportTo(id, 'report', { format: 'html' });
  const page = read('report/index.html');
  for (const text of [
    'Café &lt;b&gt;',
    '&lt;script&gt;',
    '&lt;img src=x',
    'AP4A.250105',
    'com.example.shop 2.4.1',
    'The screen was off (20 s)',
    'FATAL EXCEPTION',
  ]) {
    expect(page).toContain(text);
  }
  expect(page).not.toMatch(/<script|<img src=x|https?:\/\/|>false<|>null</);
  const images = [...page.matchAll(/<img src="([^"]+)"/g)].map(([, address]) => decodeURIComponent(address));
  expect(images.map((name) => existsSync(join(root, 'report', name)))).toEqual([true, true, true, true, true]);
});

test('a GIF shows each screen for as long as it was seen', async () => {
  const { id, root, exportTo } = await setUp();
  expect(await exportTo(id, 'a.gif', { format: 'gif' })).toMatchObject({ state: 'done', done: 5 });
  const gif = join(root, 'a.gif');
  expect(await sharp(gif, { animated: true }).metadata()).toMatchObject({
    pages: 4,
    pageHeight: 80,
    delay: [1000, 8000, 21_250, 1000],
  });
  expect([...(await sharp(gif, { page: 2 }).raw().toBuffer()).subarray(0, 3)]).toEqual([0, 0, 255]);
});

describe.each([
  ['folder', 'out', 'out/manifest.csv'],
  ['html', 'out', 'out/index.html'],
  ['zip', 'out/a.zip', 'out/a.zip'],
  ['gif', 'out/a.gif', 'out/a.gif'],
])('as %s', (format, target, taken) => {
  test('it is refused at once rather than overwrite', async () => {
    const { id, root, startExport, read } = await setUp();
    mkdirSync(join(root, 'out'));
    writeFileSync(join(root, taken), 'mine');
    await expect(startExport(id, target, { format })).rejects.toMatchObject({ code: 'CONFLICT' });
    expect(read(taken)).toBe('mine');
  });

  test('a cancelled export leaves nothing', async () => {
    const { id, root, transfers, startExport } = await setUp();
    const transfer = await startExport(id, target, { format });
    await transfers.cancel(transfer.id);
    expect(transfers.get(transfer.id).state).toBe('cancelled');
    expect(existsSync(join(root, 'out'))).toBe(false);
  });

  test('an export whose caller left while it was prepared leaves nothing', async () => {
    const { id, root, transfers } = await setUp();
    const request = { sessionId: id, target: join(root, target), format, filter: {} };
    const transfer = await transfers.startExport(request, AbortSignal.abort());
    await expect.poll(() => transfers.get(transfer.id).state, { timeout: 20_000 }).toBe('cancelled');
    expect(existsSync(join(root, 'out'))).toBe(false);
  });

  test('a failed export leaves nothing, and says why', async () => {
    const { id, root, library, exportTo } = await setUp();
    rmSync(library.pathOf(library.getFrame(id, 3)));
    expect((await exportTo(id, target, { format })).error?.message).toMatch(/is missing.*library check/s);
    expect(existsSync(join(root, 'out'))).toBe(false);
  });

  test('a place that cannot be written is refused', async () => {
    const { id, root, startExport } = await setUp();
    writeFileSync(join(root, 'file'), '');
    await expect(startExport(id, `file/${target}`, { format })).rejects.toThrow(/cannot be written.*Choose a folder/);
  });
});

test('nothing is exported into the library, even through a link, nor with no frames', async () => {
  const { id, root, startExport } = await setUp();
  symlinkSync(join(root, 'library'), join(root, 'link'), 'junction');
  await expect(startExport(id, 'link/out')).rejects.toThrow(/inside the library/);
  await expect(startExport(id, 'out', { filter: { ranges: [[50, 60]] } })).rejects.toThrow(/No frame passes/);
  expect(existsSync(join(root, 'out'))).toBe(false);
});
