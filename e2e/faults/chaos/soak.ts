import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Rig } from '../../capture/rig.ts';
import { until } from '../../phone/index.ts';
import { type Fault, planChaos, runChaos } from './chaos.ts';

/** Out of 100. Whatever is left over from rounding becomes stream resets. */
const SHARES: Partial<Record<Fault, number>> = {
  'pull the cable': 22,
  'drop Wi-Fi': 14,
  'change transport': 8,
  'restart adb': 5,
  'suspend the engine': 5,
  'kill the agent': 0.6,
  reboot: 0.4,
};
const ENGINE_KILLS = 20;
const SAMPLES = 20;

const { values } = parseArgs({
  options: { faults: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
});
const [total, seed] = [Number(values.faults), Number(values.seed)];
if (!Number.isInteger(total) || total < 1 || !Number.isInteger(seed)) {
  console.error('Usage: npm run soak -- [--faults N] [--seed N], with whole numbers');
  process.exit(2);
}

function mix(count: number, shares: Partial<Record<Fault, number>>): Partial<Record<Fault, number>> {
  const counts = Object.entries(shares).map(([fault, share]) => [fault, Math.floor((count * share) / 100)] as const);
  return { ...Object.fromEntries(counts), 'reset streams': counts.reduce((rest, [, taken]) => rest - taken, count) };
}

const heapFile = join(tmpdir(), `framecap-soak-heap-${process.pid}`);
const megabytes = (bytes: number): string => (bytes / 2 ** 20).toFixed(1);

async function usage(pid: number): Promise<string[]> {
  process.kill(pid, 'SIGUSR2');
  await until('the engine to measure its heap', () => existsSync(heapFile));
  const heap = (JSON.parse(readFileSync(heapFile, 'utf8')) as number[]).map(megabytes);
  rmSync(heapFile);
  if (!existsSync(`/proc/${pid}`)) return [...heap, 'Linux only', 'Linux only'];
  const kilobytes = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  return [...heap, megabytes(kilobytes * 1024), String(readdirSync(`/proc/${pid}/fd`).length)];
}

// A killed engine forgets its leaks, so only the first quarter kills it, and one engine lives through the rest.
const quarter = Math.round(total / 4);
const steps = [
  ...(await planChaos(seed, mix(quarter, { ...SHARES, 'kill the engine': ENGINE_KILLS }))),
  ...(await planChaos(seed + 1, mix(total - quarter, SHARES))),
];
const row = (...cells: (string | number)[]): void =>
  console.log(cells.map((cell) => String(cell).padStart(14)).join(''));

const rig = new Rig();
try {
  const NODE_OPTIONS = `--expose-gc --import=${import.meta.resolve('./heap-probe.ts')}`;
  await rig.open({ agentInstalled: true, warm: true }, { NODE_OPTIONS, SOAK_HEAP_FILE: heapFile });
  const began = performance.now();
  row('faults', 'seconds', 'engine pid', 'live heap MB', 'young MB', 'resident MB', 'open handles');
  const { sessions, frames } = await runChaos(rig, steps, async (done) => {
    rig.engine.events.length = 0;
    if (done % Math.ceil(total / SAMPLES) > 0) return;
    row(done, Math.round((performance.now() - began) / 1000), rig.engine.pid, ...(await usage(rig.engine.pid)));
  });
  const kinds = Object.entries(Object.groupBy(steps, ({ fault }) => fault)).map(
    ([fault, each]) => `${fault} ${each.length}`,
  );
  console.log(`\n${total} faults with seed ${seed}: ${kinds.sort().join(', ')}.`);
  console.log(`${frames} frames in ${sessions} sessions match the agent's spool: none lost, doubled or out of order.`);
} finally {
  await rig.close();
}
