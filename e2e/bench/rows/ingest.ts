import { randomBytes } from 'node:crypto';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { percentile } from '../../../apps/desktop/src/cli/running/cadence.ts';
import { openLibrary } from '../../../apps/desktop/src/engine/library/open-library.ts';
import { quietSurroundings, Recorder } from '../../../apps/desktop/src/engine/library/testing/recorder.ts';
import type { BenchContext, BenchRow } from '../row.ts';

const FRAMES = 1000;
const FRAME_BYTES = 150_000;
const ROUNDS = 5;
/** Frames handed in before the first is durable, as when a phone's backlog comes in. */
const IN_FLIGHT = 64;

function plainLoop(folder: string, images: Buffer[]): number {
  mkdirSync(folder);
  const start = performance.now();
  for (const [number, image] of images.entries()) writeFileSync(join(folder, `${number}.jpg`), image, { flush: true });
  return (1000 * images.length) / (performance.now() - start);
}

async function ingest(recorder: Recorder, images: (Buffer | undefined)[], inFlight: number): Promise<number> {
  const start = performance.now();
  const stored: Promise<unknown>[] = [];
  for (const image of images) {
    await stored.at(-inFlight);
    stored.push(recorder.frame(image));
  }
  await Promise.all(stored);
  const rate = (1000 * images.length) / (performance.now() - start);
  await recorder.stop();
  return rate;
}

/** What the library's folder takes on the disk for each frame, its journal and index included. */
async function bytesPerFrame(folder: string, images: (Buffer | undefined)[]): Promise<number> {
  const used = (): number =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).reduce(
      (sum, name) => sum + 512 * statSync(join(folder, name)).blocks,
      0,
    );
  await (await openLibrary(folder, quietSurroundings())).close();
  const before = used();
  const library = await openLibrary(folder, quietSurroundings());
  await ingest(await Recorder.start(library), images, IN_FLIGHT);
  await library.close();
  return (used() - before) / images.length;
}

export async function run({ scratch }: BenchContext): Promise<BenchRow[]> {
  const images = Array.from({ length: FRAMES }, () => randomBytes(FRAME_BYTES));
  const library = await openLibrary(join(scratch, 'library'), quietSurroundings());
  const [plain, ours]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    plain.push(plainLoop(join(scratch, `plain-${round}`), images));
    ours.push(await ingest(await Recorder.start(library), images, IN_FLIGHT));
  }
  const singly = await ingest(await Recorder.start(library), images, 1);
  await library.close();
  const [measured, baseline] = [percentile(ours, 0.5), percentile(plain, 0.5)];
  const changing = await bytesPerFrame(join(scratch, 'changing'), images);
  const still = await bytesPerFrame(
    join(scratch, 'still'),
    images.map((image, number) => (number === 0 ? image : undefined)),
  );
  return [
    {
      name: 'Durable ingest of 150 KB frames',
      measured,
      baseline,
      unit: 'frames/s',
      target: 'At least 0.5× a plain write and fsync loop',
      met: measured >= 0.5 * baseline,
      note: `Median of ${ROUNDS} rounds of ${FRAMES} different frames, ${IN_FLIGHT} in flight; ${Math.round(singly)} frames/s when each waits for the one before`,
    },
    {
      name: "The library's disk for a tick of a static screen",
      measured: still,
      baseline: changing,
      unit: 'bytes',
      target: '20× less than storing each tick',
      met: 20 * still <= changing,
      note: `Over ${FRAMES} frames, with the first image, the journal and the index`,
    },
  ];
}
