import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runCli, runCliJson, spawnCli } from '../harness/cli.ts';
import { createSandbox } from '../harness/sandbox.ts';

const sandbox = createSandbox();
const where = { env: sandbox.env, cwd: sandbox.root };
const inRoot = (...path: string[]) => join(sandbox.root, ...path);
writeFileSync(inRoot('quick.json'), '{capture: {interval: 100}, image: {scaleResolution: 0.2}} // quick');
writeFileSync(inRoot('wrong.json'), '{"capture": {"interval": 5}, "imgae": {}}');
afterAll(sandbox.remove);

const QUICK_DEMO = ['capture', '--device', 'demo', '--options', 'quick.json'];

test('capture, list, export and import, with no phone or adb', async () => {
  expect(await runCliJson(['devices'], where)).toEqual([expect.objectContaining({ serial: 'demo', state: 'device' })]);
  const session = await runCliJson([...QUICK_DEMO, '--frames', '4', '--name', 'a "b" $(c)'], where);
  expect(session).toMatchObject({ name: 'a "b" $(c)', frameCount: 4, state: 'completed', stopReason: 'limit' });
  expect(await runCliJson(['sessions'], where)).toEqual([session]);
  expect((await runCli(['sessions'], where)).stdout).toMatch(new RegExp(`${session.id}.*completed +4 .*\\$\\(c\\)`));

  expect(await runCliJson(['export', session.id.slice(0, 8), 'out', '--range', '1-2'], where)).toMatchObject({
    frameCount: 2,
    path: inRoot('out'),
  });
  const { frames } = JSON.parse(readFileSync(inRoot('out', 'manifest.json'), 'utf8'));
  expect(frames.map(({ frameNumber }) => frameNumber)).toEqual([1, 2]);
  expect(readdirSync(inRoot('out')).sort()).toEqual([
    ...frames.map(({ file }) => file),
    'manifest.csv',
    'manifest.json',
  ]);
  expect(await runCliJson(['import', 'out'], where)).toMatchObject({ name: session.name, frameCount: 2, skipped: [] });
  expect(await runCliJson(['library', 'check'], where)).toEqual({ problems: [], sessions: 2, frames: 6 });
});

test('listing a mistyped library says so, and makes none', async () => {
  const args = ['sessions', '--library', 'librray'];
  expect((await runCli(args, where)).stdout).toContain(`There is no library at ${inRoot('librray')}`);
  expect(await runCliJson(args, where)).toEqual([]);
  expect(readdirSync(sandbox.root)).not.toContain('librray');
});

test('Ctrl-C stops cleanly and keeps every frame', async () => {
  const events = spawnCli(['events'], where);
  const capture = spawnCli([...QUICK_DEMO, '--json'], where);
  await events.waitFor('stdout', /"onFrameCaptured".*"frameNumber":[3-9]/);
  capture.process.kill('SIGINT');
  capture.process.kill('SIGINT');
  const { code, stdout } = await capture.result;
  const heard = (await events.result).stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const last = heard.findLast(({ type }) => type === 'onFrameCaptured');
  expect([code, JSON.parse(stdout)]).toEqual([
    0,
    expect.objectContaining({ state: 'completed', stopReason: 'user', frameCount: last.frameNumber + 1 }),
  ]);
});

test('options check prints the options alone, or every problem', async () => {
  const good = await runCli(['options', 'check', 'quick.json'], where);
  expect(JSON.parse(good.stdout)).toMatchObject({ capture: { interval: 100 }, image: { quality: 80 } });
  const bad = await runCli(['options', 'check', 'wrong.json'], where);
  expect(bad).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(/capture\.interval/) });
  expect(bad.stderr).toMatch(/imgae.*image/);
});

test.each([
  [['capture', '--device', 'demo', '--options', 'wrong.json'], 2, /capture\.interval/],
  [['capture', '--options', 'absent.json'], 2, /cannot be read/],
  [['capture', '--frames', '0'], 2, /whole number from 1/],
  [['capture', '--device', 'demo', '--preset', 'none'], 2, /no preset "none"/],
  [['captur'], 2, /Did you mean capture/],
  [['export', 'x', 'y', '--range', '9-2'], 2, /lower first/],
  [['export', 'x', ''], 2, /'target'. It is empty/],
  [['import', ''], 2, /It is empty/],
  [['sessions', '--library', ''], 2, /--library.*It is empty/],
  [['capture', '--device', 'nope'], 1, /nope/],
  [['export', 'nope', 'elsewhere'], 1, /no session "nope".*framecap sessions/],
  [['stop'], 1, /No capture is running/],
  [['capture', '--device', 'demo', '--library', 'quick.json/library'], 1, /cannot be written.*--library/],
])('%j exits with %i, and makes no session', async (args, code, message) => {
  const empty = { ...where, env: { ...where.env, FRAMECAP_LIBRARY: inRoot('empty') } };
  expect(await runCli(args, empty)).toEqual({ code, stdout: '', stderr: expect.stringMatching(message) });
  if (code === 1) expect(await runCliJson(['sessions'], empty)).toEqual([]);
});

test('with --json, bad usage is one JSON value too', async () => {
  const { code, stdout } = await runCli(['capture', '--frames', 'many', '--json'], where);
  const error = { code: 'BAD_REQUEST', message: expect.stringMatching(/--frames.*whole number/) };
  expect([code, JSON.parse(stdout)]).toEqual([2, { error }]);
});

test('each note on the options is told once', async () => {
  const overlay = '{type: "text", content: "x", position: "center", style: {color: "#80FF0000"}}';
  writeFileSync(inRoot('colour.json'), `{overlays: [${overlay}]}`);
  const capture = ['capture', '--device', 'demo', '--frames', '1', '--options'];
  for (const command of [capture, ['options', 'check']]) {
    expect((await runCli([...command, 'colour.json'], where)).stderr.match(/#80FF0000/g)).toHaveLength(1);
  }
});

test('the doctor checks the rest when the library cannot be opened', async () => {
  const { code, stdout } = await runCli(['doctor', '--json', '--library', 'quick.json/library'], where);
  const findings = JSON.parse(stdout);
  expect([code, findings.map(({ subject }) => subject)]).toEqual([1, ['adb', 'phones', 'agent', 'disk', 'library']]);
  expect(findings.at(-1)).toMatchObject({ status: 'problem', message: expect.stringContaining('cannot be written') });
});

test('the demo phone says that it does not use the source that was named', async () => {
  const own = { ...where, env: { ...where.env, FRAMECAP_LIBRARY: inRoot('named-source') } };
  const { code, stderr } = await runCli([...QUICK_DEMO, '--source', 'agent', '--frames', '1'], own);
  expect([code, stderr]).toEqual([0, expect.stringContaining('so agent is not used')]);
});

test('bench measures a phone, and leaves no session', async () => {
  const own = { ...where, env: { ...where.env, FRAMECAP_LIBRARY: inRoot('bench') } };
  const result = await runCliJson(['bench', '--device', 'demo', '--duration', '1.5'], own);
  expect(result.frames).toBeGreaterThan(0);
  expect(result.frames + result.skippedTicks).toBeLessThanOrEqual(16);
  expect(result.latency.p95).toBeGreaterThan(0);
  expect(await runCliJson(['sessions'], own)).toEqual([]);
});
