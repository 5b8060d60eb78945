import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { GREEN, RED, solidPng } from '../../apps/desktop/src/engine/pipeline/testing/pictures.ts';
import { startTestEngine, type TestEngine } from '../harness/engine.ts';

const EXAMPLES = join(import.meta.dirname, '../../examples/options');
let engine: TestEngine;
beforeAll(async () => {
  engine = await startTestEngine();
});
afterAll(() => engine.close());

const ownPresets = async () => (await engine.api.options.presets()).filter(({ builtIn }) => !builtIn);
const add = (fileName: string, bytes: Buffer) =>
  engine.api.options.addImage({ fileName, base64: bytes.toString('base64') });

test.each(readdirSync(EXAMPLES).filter((file) => file.endsWith('.json')))(
  '%s draws on the demo phone',
  async (file) => {
    const options = JSON.parse(readFileSync(join(EXAMPLES, file), 'utf8'));
    const preview = await engine.api.options.preview({ serial: 'demo', options, baseDirectory: EXAMPLES });
    expect([preview.notices, preview.overlays.filter(Boolean).length]).toEqual([[], options.overlays?.length ?? 0]);
  },
);

test('presets are saved under any name, replaced, and deleted', async () => {
  const name = '../Nightly: été';
  await engine.api.options.savePreset({ name, options: {} });
  await engine.api.options.savePreset({ name, options: { capture: { interval: 250 } } });
  writeFileSync(join(engine.home, 'presets', 'damaged.json'), '{');
  expect(await ownPresets()).toEqual([
    { name, builtIn: false, description: 'Every 0.25 s, JPEG 80', options: { capture: { interval: 250 } } },
  ]);
  await engine.api.options.deletePreset({ name });
  expect(await ownPresets()).toEqual([]);
  await expect(engine.api.options.deletePreset({ name })).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('a built-in name and invalid options are refused', async () => {
  await expect(engine.api.options.savePreset({ name: 'lossless', options: {} })).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  await expect(engine.api.options.savePreset({ name: 'Bad', options: { image: 1 } })).rejects.toMatchObject({
    code: 'INVALID_OPTIONS',
  });
});

test('an added image gets a name that overlays can use, and replaces no other', async () => {
  const [red, green] = await Promise.all([RED, GREEN].map((colour) => solidPng({ width: 7, height: 5 }, colour)));
  const names = [];
  for (const bytes of [red, red, green]) names.push((await add('..\\art/Team Mark.PNG', bytes)).name);
  expect(names).toEqual(['team_mark', 'team_mark', 'team_mark_2']);
  expect(await engine.api.options.images()).toContainEqual({ name: 'team_mark_2', builtIn: false });
  const overlays = ['team_mark', 'missing'].map((source) => ({ type: 'image', source, position: 'top-left' }));
  expect(await engine.api.options.preview({ serial: 'demo', options: { overlays } })).toMatchObject({
    overlays: [{ x: 10, y: 10, width: 7, height: 5 }, null],
    notices: [expect.stringMatching(/^overlays.1: .*missing/)],
  });
  await expect(add('notes.png', Buffer.from('text'))).rejects.toThrow('notes.png cannot be added: it is not a PNG');
});
