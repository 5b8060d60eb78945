import { chromium } from '@playwright/test';
import { percentile } from '../../../apps/desktop/src/cli/running/cadence.ts';
import { seedLibrary } from '../../../apps/desktop/src/engine/library/testing/seed-session.ts';
import { BUILT_CLI } from '../../harness/cli.ts';
import { startTestEngine } from '../../harness/engine.ts';
import { createSandbox } from '../../harness/sandbox.ts';
import { launchOptions } from '../../ui/browser.ts';
import { type Visit, visitGallery } from '../gallery-visit.ts';
import type { BenchContext, BenchRow } from '../row.ts';
import { asJpegs } from '../screens.ts';

const ROUNDS = 5;
const MOST_GROWTH = 1.5;

export async function run({ screens }: BenchContext): Promise<BenchRow[]> {
  const images = await asJpegs(screens);
  await using stack = new AsyncDisposableStack();
  const browser = stack.adopt(await chromium.launch(launchOptions), (launched) => launched.close());
  const subjects: { url: string; visits: Visit[] }[] = [];
  for (const frames of [100_000, 10_000]) {
    const sandbox = stack.adopt(createSandbox(), ({ remove }) => remove());
    // As many stars in each, so that the filter fills the window in both.
    await seedLibrary(sandbox.library, { frames, images, logs: true, framesPerStar: frames / 100 });
    const { url } = stack.adopt(await startTestEngine({ sandbox, main: BUILT_CLI }), ({ close }) => close());
    subjects.push({ url, visits: [] });
  }
  // In turns, so that a busy moment of the machine falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { url, visits } of subjects) visits.push(await visitGallery(browser, url));
  }

  const [long, short] = subjects.map(({ visits }) => visits);
  const row = (name: string, figure: Exclude<keyof Visit, 'longTasks'>, unit: string, limit?: number): BenchRow => {
    const [measured, baseline] = [long, short].map((visits) =>
      percentile(
        visits.map((visit) => visit[figure]),
        0.5,
      ),
    );
    return {
      name: `Gallery, 100,000 against 10,000 frames: ${name}`,
      measured,
      baseline,
      unit,
      target: `at most ${MOST_GROWTH}×${limit ? `, and ${limit} ${unit}` : ''}`,
      met: measured <= MOST_GROWTH * baseline && measured <= (limit ?? Number.POSITIVE_INFINITY),
    };
  };
  const [longTasks, baselineTasks] = [long, short].map((visits) => visits.flatMap((visit) => visit.longTasks));
  return [
    {
      ...row('open to thumbnails', 'open', 'ms', 300),
      note: `${Math.round(long[0].open)} ms on the engine's first visit; a new image each ten frames`,
    },
    { ...row('filter to thumbnails', 'filter', 'ms', 300), note: '100 starred frames in each' },
    { ...row('search', 'search', 'ms'), note: 'includes a pause of 120 ms for typing' },
    row('JavaScript heap', 'heap', 'MB'),
    {
      name: 'Gallery, 100,000 against 10,000 frames: long tasks while scrolling',
      measured: longTasks.length,
      baseline: baselineTasks.length,
      unit: 'tasks',
      target: 'none',
      met: longTasks.length === 0,
      note: longTasks.length > 0 ? `the longest took ${Math.round(Math.max(...longTasks))} ms` : undefined,
    },
  ];
}
