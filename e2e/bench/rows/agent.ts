import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { targetFolder } from '../../../scripts/agent/paths.ts';
import { javaTool, run as runTool } from '../../../scripts/agent/run.ts';
import type { BenchContext, BenchRow } from '../row.ts';

/** Runs the Kotlin benchmark. Unlike the simulated phone's, its JVM keeps the optimising compiler. */
export async function run({ screens, scratch }: BenchContext): Promise<BenchRow[]> {
  const folder = join(scratch, 'screens');
  mkdirSync(folder);
  for (const [number, screen] of screens.entries()) writeFileSync(join(folder, `${number}.png`), screen);

  const libraries = join(targetFolder, 'test-libraries');
  const classPath = [
    ...['test-classes', 'classes'].map((name) => join(targetFolder, name)),
    ...['monitor', 'idling'].map((name) => join(libraries, name, 'classes.jar')),
    readFileSync(join(libraries, 'classpath.txt'), 'utf8'),
  ];
  const platforms = readFileSync(join(libraries, 'platforms.txt'), 'utf8');
  const output = await runTool(javaTool('java'), [
    ...['-XX:+UseSerialGC', '-Xms1g', '-Xmx2g', `-Djava.io.tmpdir=${scratch}`],
    ...['java.io', 'java.lang', 'jdk.internal.access'].map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...['-Drobolectric.offline=true', `-Drobolectric.dependency.dir=${platforms}`],
    ...['-cp', classPath.join(delimiter), 'dev.framecap.agent.benchmark.MainKt', folder],
  ]);
  return output
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as BenchRow);
}
