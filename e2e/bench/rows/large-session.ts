import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { thumbnailUrl } from '@framecap/shared/api/urls';
import type { FrameFilter } from '@framecap/shared/model/frame';
import pidusage from 'pidusage';
import { percentile } from '../../../apps/desktop/src/cli/running/cadence.ts';
import { SEEDED_APPS, seedLibrary } from '../../../apps/desktop/src/engine/library/testing/seed-session.ts';
import { BUILT_CLI } from '../../harness/cli.ts';
import { startTestEngine, type TestEngine } from '../../harness/engine.ts';
import type { BenchContext, BenchRow } from '../row.ts';
import { asJpegs, madeUnique } from '../screens.ts';

const [SMALL, LARGE] = [10_000, 100_000];
const ROUNDS = 21;
const PAGE = 120;
/** Thumbnails on one screen of the gallery. */
const SHOWN = 24;
const FILTERS: FrameFilter[] = [{ app: SEEDED_APPS[1] }, { minChange: 30 }, { distinct: true }, { starred: false }];
const QUERIES = ['request 9999 finished', 'finished', 'example.mail', 'milestone 9000', 'nowhere'];

interface Subject {
  engine: TestEngine;
  sessionId: string;
}

async function openSession({ engine, sessionId }: Subject): Promise<void> {
  const { api } = engine;
  const [{ frames }] = await Promise.all([
    api.frames.list({ sessionId, limit: PAGE }),
    api.sessions.get({ sessionId }),
    api.sessions.timeline({ sessionId }),
  ]);
  await Promise.all(
    frames.slice(0, SHOWN).map(async (frame) => (await engine.fetch(thumbnailUrl(frame))).arrayBuffer()),
  );
}

const TASKS: Record<string, (subject: Subject) => Promise<void>> = {
  opening: openSession,
  async filtering({ engine: { api }, sessionId }) {
    for (const filter of FILTERS) {
      const { total } = await api.frames.list({ sessionId, filter, limit: PAGE });
      await api.frames.list({ sessionId, filter, offset: Math.max(0, total - PAGE), limit: PAGE });
    }
  },
  async searching({ engine }) {
    for (const query of QUERIES) await engine.api.library.search({ query });
  },
};

async function timed(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

/** The first look at a screenful of frames that all differ, so that each thumbnail has to be made. */
async function firstThumbnails({ engine, sessionId }: Subject): Promise<number> {
  rmSync(join(engine.library, 'thumbnails'), { recursive: true, force: true });
  return timed(async () => {
    const { frames } = await engine.api.frames.list({ sessionId, filter: { minChange: 1 }, limit: SHOWN });
    await Promise.all(frames.map(async (frame) => (await engine.fetch(thumbnailUrl(frame))).arrayBuffer()));
  });
}

async function reachableFrames({ engine, sessionId }: Subject): Promise<number> {
  const seen = new Set<number>();
  for (let offset = 0; offset < LARGE; offset += 1000) {
    for (const frame of (await engine.api.frames.list({ sessionId, offset, limit: 1000 })).frames)
      seen.add(frame.frameNumber);
  }
  return seen.size;
}

export async function run({ screens, scratch }: BenchContext): Promise<BenchRow[]> {
  await using parts = new AsyncDisposableStack();
  const jpegs = await asJpegs(screens);
  const images = Array.from({ length: SHOWN }, (_, number) => madeUnique(jpegs[number % jpegs.length], number));
  const subjects: Subject[] = [];
  for (const frames of [SMALL, LARGE]) {
    const library = join(scratch, `${frames}`);
    const sessionId = await seedLibrary(library, { frames, images, logs: true });
    const engine = parts.adopt(await startTestEngine({ env: { FRAMECAP_LIBRARY: library }, main: BUILT_CLI }), (part) =>
      part.close(),
    );
    while ((await engine.api.frames.list({ sessionId, filter: { distinct: true } })).uncompared > 0);
    subjects.push({ engine, sessionId });
  }
  const [, large] = subjects;
  const ratioRow = (what: string, unit: string, [baseline, measured]: number[], note: string): BenchRow => ({
    name: `100,000 frames against 10,000: ${what}`,
    measured,
    baseline,
    unit,
    target: 'At most 1.5×',
    met: measured <= 1.5 * baseline,
    note,
  });

  const rows: BenchRow[] = [];
  for (const [name, task] of Object.entries(TASKS)) {
    const times: number[][] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      for (const [at, subject] of subjects.entries()) times[at].push(await timed(() => task(subject)));
    }
    rows.push(
      ratioRow(
        name,
        'ms',
        times.map((list) => percentile(list, 0.5)),
        `Over HTTP, median of ${ROUNDS}`,
      ),
    );
  }
  const memory = await Promise.all(subjects.map(async ({ engine }) => (await pidusage(engine.pid)).memory / 1e6));
  rows.push(ratioRow("the engine's memory", 'MB', memory, 'Resident, after the three rows above'));

  const firstLooks: number[] = [];
  for (let round = 0; round < 5; round++) firstLooks.push(await firstThumbnails(large));
  const [firstLook, reachable] = [percentile(firstLooks, 0.5), await reachableFrames(large)];
  return rows.concat(
    {
      name: `100,000 frames: the first ${SHOWN} thumbnails`,
      measured: firstLook,
      baseline: 0,
      unit: 'ms',
      target: 'Within 300 ms',
      met: firstLook <= 300,
      note: 'None cached, each of another image',
    },
    {
      name: '100,000 frames: reachable by paging',
      measured: reachable,
      baseline: LARGE,
      unit: 'frames',
      target: 'All',
      met: reachable === LARGE,
    },
  );
}
