import { randomBytes } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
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

async function ingest(recorder: Recorder, images: Buffer[], inFlight: number): Promise<number> {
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
  ];
}
