import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { targetFolder } from '../../../scripts/agent/paths.ts';
import { javaTool, run as runTool } from '../../../scripts/agent/run.ts';
import { robolectricOptions } from '../../../scripts/agent/simulation.ts';
import type { BenchContext, BenchRow } from '../row.ts';

/** Runs the Kotlin benchmark. Unlike the simulated phone's, its JVM keeps the optimising compiler. */
export async function run({ screens, scratch }: BenchContext): Promise<BenchRow[]> {
  const folder = join(scratch, 'screens');
  mkdirSync(folder);
  for (const [number, screen] of screens.entries()) writeFileSync(join(folder, `${number}.png`), screen);

  const classes = ['test-classes', 'classes'].map((name) => join(targetFolder, name));
  const output = await runTool(javaTool('java'), [
    ...['-XX:+UseSerialGC', '-Xms1g', '-Xmx2g', `-Djava.io.tmpdir=${scratch}`],
    ...[...robolectricOptions(classes), 'dev.framecap.agent.benchmark.MainKt', folder],
  ]);
  return output
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as BenchRow);
}
