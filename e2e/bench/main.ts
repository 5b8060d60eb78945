import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { ALL_PARTS, buildStaleParts } from '../../scripts/build/parts.ts';
import type { BenchRow } from './row.ts';

const groups = readdirSync(join(import.meta.dirname, 'rows')).map((file) => file.replace(/\.ts$/, ''));
const flags = new Command('npm run bench --')
  .description('Measures each row beside its baseline. Needs what "npm test" has built, and an idle machine.')
  .option('--screens <dir>', 'a folder of PNG screenshots of one size (default: generated ones)')
  .addOption(new Option('--only <groups...>', 'run only these').choices(groups))
  .option('--json', 'print JSON instead of a table')
  .parse()
  .opts();

/** Each group gets a process of its own, so that none inherits another's heap or warm code. */
async function runGroup(group: string): Promise<BenchRow[]> {
  console.error(`Measuring ${group}…`);
  const scratch = mkdtempSync(join(tmpdir(), 'framecap-bench-'));
  const screens = flags.screens ? [resolve(process.env.INIT_CWD ?? '.', flags.screens)] : [];
  const child = fork(join(import.meta.dirname, 'run-group.ts'), [group, scratch, ...screens], {
    // The simulated phone's JVM otherwise keeps to the quick compiler.
    env: { ...process.env, _JAVA_OPTIONS: '-XX:TieredStopAtLevel=4' },
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  let rows: BenchRow[] | undefined;
  child.on('message', (message) => {
    rows = message as BenchRow[];
  });
  await once(child, 'close');
  rmSync(scratch, { recursive: true, force: true });
  if (rows) return rows;
  console.error(`${group} failed, and has no rows.`);
  process.exitCode = 1;
  return [];
}

function toTable(rows: BenchRow[]): string {
  const figure = (value: number) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });
  const line = ({ name, measured, baseline, unit, target, met, note }: BenchRow) => {
    const compared = baseline ? [`${figure(baseline)} ${unit}`, `${figure(measured / baseline)}×`] : ['', ''];
    const verdict = met === null ? '' : met ? 'yes' : '**no**';
    return [name, `${figure(measured)} ${unit}`, ...compared, target, verdict, note ?? ''];
  };
  const head = ['What', 'Measured', 'Baseline', 'Ratio', 'Target', 'Met', 'Note'];
  return [head, head.map(() => '---'), ...rows.map(line)].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

await buildStaleParts(ALL_PARTS);
const rows: BenchRow[] = [];
for (const group of flags.only ?? groups) rows.push(...(await runGroup(group)));
const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}, Node ${process.versions.node}`;
console.log(flags.json ? JSON.stringify({ machine, rows }) : `${machine}\n\n${toTable(rows)}`);
