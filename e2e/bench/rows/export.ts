import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import pidusage from 'pidusage';
import { percentile } from '../../../apps/desktop/src/cli/running/cadence.ts';
import { openLibrary } from '../../../apps/desktop/src/engine/library/open-library.ts';
import { quietSurroundings, Recorder } from '../../../apps/desktop/src/engine/library/testing/recorder.ts';
import { BUILT_CLI } from '../../harness/cli.ts';
import { startTestEngine, type TestEngine } from '../../harness/engine.ts';
import { createSandbox } from '../../harness/sandbox.ts';
import type { BenchContext, BenchRow } from '../row.ts';
import { asJpegs, madeUnique } from '../screens.ts';

const FRAMES = 10_000;
const ROUNDS = 5;

export async function run({ screens, scratch }: BenchContext): Promise<BenchRow[]> {
  const sandbox = createSandbox();
  const { sessionId, folder } = await seed(sandbox.library, await asJpegs(screens));
  const engine = await startTestEngine({ sandbox, main: BUILT_CLI });
  const target = join(scratch, 'copy');
  // Each copy starts with nothing waiting for the disk, so that neither pays for the other's writes.
  const rateOf = async (copy: () => unknown) => {
    rmSync(target, { recursive: true, force: true });
    execFileSync('sync');
    const start = performance.now();
    await copy();
    return (FRAMES * 1000) / (performance.now() - start);
  };
  const rounds = [];
  let whole = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const ours = await rateOf(async () => {
      whole = Math.max(whole, await exportFolder(engine, { sessionId, target }));
    });
    rounds.push([ours, await rateOf(() => execFileSync('cp', ['-r', folder, target]))]);
  }
  await engine.close();
  // V8 widens its young generation with the work done, whatever is kept. So a second baseline does as much, in small parts.
  const other = await startTestEngine({ sandbox, main: BUILT_CLI });
  const tenths: number[] = [];
  for (let round = 0; round < 10 * ROUNDS; round++) {
    rmSync(target, { recursive: true, force: true });
    const filter = { ranges: [[0, FRAMES / 10 - 1]] };
    tenths.push(await exportFolder(other, { sessionId, target, filter }));
  }
  await other.close();
  sandbox.remove();
  const [measured, baseline] = [0, 1].map((side) =>
    percentile(
      rounds.map((pair) => pair[side]),
      0.5,
    ),
  );
  const memoryRow = (smaller: number, note: string): BenchRow => ({
    name: "The engine's peak memory in those exports",
    measured: whole / 1e6,
    baseline: smaller / 1e6,
    unit: 'MB',
    target: 'Flat (at most 1.5×)',
    met: whole <= 1.5 * smaller,
    note,
  });
  return [
    {
      name: 'Folder export of 10,000 frames',
      measured,
      baseline,
      unit: 'frames/s',
      target: 'At least 0.8×',
      met: measured >= 0.8 * baseline,
      note: `Against \`cp -r\`; median of ${ROUNDS}`,
    },
    memoryRow(tenths[0], 'Against an export of 1,000 frames'),
    memoryRow(Math.max(...tenths), 'Against ten times as many exports of 1,000 frames'),
  ];
}

async function seed(directory: string, jpegs: Buffer[]) {
  const library = await openLibrary(directory, quietSurroundings());
  const recorder = await Recorder.start(library);
  for (let number = 0; number < FRAMES; number++) {
    const stored = recorder.frame(madeUnique(jpegs[number % jpegs.length], number));
    if (number % 200 === 0) await stored;
  }
  await recorder.stop();
  const folder = dirname(library.pathOf(library.getFrame(recorder.id, 0)));
  await library.close();
  return { sessionId: recorder.id, folder };
}

/** Gives the engine's peak memory meanwhile. */
async function exportFolder(
  engine: TestEngine,
  request: Parameters<TestEngine['api']['transfers']['export']>[0],
): Promise<number> {
  const { id } = await engine.api.transfers.export(request);
  for (let peak = 0; ; await delay(20)) {
    peak = Math.max(peak, (await pidusage(engine.pid)).memory);
    const transfer = engine.events.findLast(
      (event) => event.type === 'transferChanged' && event.transfer.id === id,
    )?.transfer;
    if (transfer?.error) throw new Error(transfer.error.message);
    if (transfer?.state === 'done') return peak;
  }
}
