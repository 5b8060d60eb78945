import { execFileSync } from 'node:child_process';
import { percentile } from '../../../apps/desktop/src/cli/running/cadence.ts';
import { seedLibrary } from '../../../apps/desktop/src/engine/library/testing/seed-session.ts';
import { BUILT_CLI } from '../../harness/cli.ts';
import { createSandbox } from '../../harness/sandbox.ts';
import type { BenchRow } from '../row.ts';

const RUNS = 21;
const SESSIONS = 20;

export async function run(): Promise<BenchRow[]> {
  const { library, env, remove } = createSandbox();
  for (let count = 0; count < SESSIONS; count++) await seedLibrary(library, { frames: 500 });
  // Extra certificates make every start of Node slower, which would flatter the ratio.
  const plainEnv = { ...env, NODE_EXTRA_CA_CERTS: undefined };
  const time = (...args: string[]) => {
    const start = performance.now();
    execFileSync(process.execPath, args, { env: plainEnv });
    return performance.now() - start;
  };
  const runs = Array.from({ length: RUNS }, () => [time(BUILT_CLI, 'sessions'), time('-e', '0')]);
  remove();
  const [measured, baseline] = [0, 1].map((side) =>
    percentile(
      runs.map((pair) => pair[side]),
      0.5,
    ),
  );
  const note = `Against \`node -e 0\`; the built command on Node 24, ${SESSIONS} sessions, median of ${RUNS}`;
  return [
    {
      name: '`framecap sessions`',
      measured,
      baseline,
      unit: 'ms',
      target: 'At most 6×',
      met: measured <= 6 * baseline,
      note,
    },
  ];
}
