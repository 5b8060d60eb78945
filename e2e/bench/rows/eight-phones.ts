import { setTimeout as delay } from 'node:timers/promises';
import { PREVIEWS_URL } from '@framecap/shared/api/urls';
import pidusage from 'pidusage';
import { percentile } from '../../../apps/desktop/src/cli/running/cadence.ts';
import { BUILT_CLI } from '../../harness/cli.ts';
import { startTestEngine } from '../../harness/engine.ts';
import { startAdbServer, startPhone, until } from '../../phone/index.ts';
import { ReplayedStream } from '../replayed-stream.ts';
import type { BenchContext, BenchRow } from '../row.ts';
import { asJpegs } from '../screens.ts';

const PHONES = 8;
const SECONDS = 30;

export async function run({ screens }: BenchContext): Promise<BenchRow[]> {
  await using parts = new AsyncDisposableStack();
  const close = (part: { close(): Promise<void> }) => part.close();
  const jpegs = await asJpegs(screens);
  const adb = parts.adopt(await startAdbServer(), close);
  const streams = Array.from({ length: PHONES }, () => new ReplayedStream(jpegs));
  const serials = [];
  for (const stream of streams) {
    const phone = parts.adopt(await startPhone({ adb, agentInstalled: true }), close);
    phone.serveAgentSocket(stream.serve);
    serials.push(phone.serial);
  }
  const engine = parts.adopt(await startTestEngine({ env: adb.env, main: BUILT_CLI }), close);
  const { api } = engine;
  await until('every phone', async () => (await api.devices.list()).length > PHONES);
  const captures = await Promise.all(
    serials.map((serial) => api.captures.start({ serial, options: { capture: { interval: 100 } } })),
  );
  // As when the grid of live previews is open.
  (await engine.fetch(PREVIEWS_URL)).body?.pipeTo(new WritableStream()).catch(() => {});

  const before = await pidusage(engine.pid);
  const latencies: number[] = [];
  let memory = 0;
  for (const end = performance.now() + SECONDS * 1000; performance.now() < end; await delay(50)) {
    const { sessionId } = captures[latencies.length % PHONES];
    const start = performance.now();
    await (latencies.length % 2 ? api.sessions.list() : api.frames.list({ sessionId, limit: 100 }));
    latencies.push(performance.now() - start);
    memory = Math.max(memory, (await pidusage(engine.pid)).memory / 1e6);
  }
  const after = await pidusage(engine.pid);
  const cores = (after.ctime - before.ctime) / (after.timestamp - before.timestamp);
  const backlog = Math.max(...streams.map(({ worstBacklog }) => worstBacklog));
  const row = (name: string, measured: number, unit: string, under: number): BenchRow => ({
    name: `8 phones at 10 frames a second: ${name}`,
    measured,
    baseline: 0,
    unit,
    target: `Under ${under} ${unit}`,
    met: measured < under,
  });
  return [
    {
      ...row('worst backlog', backlog, 'frames', 10),
      note: `Replayed streams for ${SECONDS} s, previews watched; frames unacknowledged when the next is sent`,
    },
    row("the engine's CPU", cores, 'cores', 1),
    row("the engine's peak memory", memory, 'MB', 300),
    row('API p95', percentile(latencies, 0.95), 'ms', 50),
  ];
}
