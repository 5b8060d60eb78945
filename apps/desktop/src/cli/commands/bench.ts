import type { CaptureRequest } from '@framecap/shared/model/capture';
import type { CommonFlags } from '../arguments.ts';
import { withEngine } from '../connection/with-engine.ts';
import { measureCadence, percentile } from '../running/cadence.ts';
import { CaptureRun } from '../running/capture-run.ts';
import { namedSerial } from '../running/choose.ts';
import { printResult, say, table } from '../terminal/output.ts';

const INTERVAL_MS = 100;

interface BenchFlags extends CommonFlags, Pick<CaptureRequest, 'source' | 'unattended'> {
  device?: string;
  duration: number;
}

/** Captures at the shortest interval, measures what arrives, and deletes the session. */
export function bench(flags: BenchFlags): Promise<void> {
  return withEngine(flags, async (link) => {
    const arrivals: { sessionId: string; takenAt: number; latency: number }[] = [];
    link.events.subscribe((event) => {
      if (event.type !== 'onFrameCaptured') return;
      const takenAt = Date.parse(event.timestamp);
      arrivals.push({ sessionId: event.sessionId, takenAt, latency: Date.now() - takenAt });
    }, link.gone);
    say('Keep the screen moving, by scrolling or with a video: a still screen costs the phone next to nothing.');
    const run = await CaptureRun.start(link, [
      {
        serial: namedSerial(flags.device),
        source: flags.source,
        unattended: flags.unattended,
        name: 'Benchmark',
        options: { capture: { interval: INTERVAL_MS, limit: { duration: Math.round(flags.duration * 1000) } } },
      },
    ]);
    const [session] = await run.untilEnded();
    await link.api.sessions.delete({ sessionIds: run.sessionIds });

    const frames = arrivals.filter(({ sessionId }) => sessionId === session?.id);
    const { jitter, ...cadence } = measureCadence(
      frames.map(({ takenAt }) => takenAt),
      INTERVAL_MS,
    );
    const result = {
      model: session?.phone?.model,
      source: session?.source,
      frames: frames.length,
      ...cadence,
      jitter: spread(jitter),
      latency: spread(frames.map(({ latency }) => latency)),
    };
    const text = table([
      ['Phone', `${result.model} (${result.source})`],
      [
        'Rate',
        `${result.framesPerSecond.toFixed(2)} of ${1000 / INTERVAL_MS} frames a second, ${result.skippedTicks} skipped`,
      ],
      ['Jitter', `${describeSpread(result.jitter)} from the ${INTERVAL_MS} ms grid`],
      ['Latency', `${describeSpread(result.latency)} from the tick until the frame is stored`],
    ]);
    printResult(flags, result, text);
  });
}

type Spread = Record<'p50' | 'p95' | 'p99', number>;

const spread = (values: number[]): Spread => ({
  p50: percentile(values, 0.5),
  p95: percentile(values, 0.95),
  p99: percentile(values, 0.99),
});

const describeSpread = ({ p50, p95, p99 }: Spread): string => `median ${p50}, p95 ${p95}, p99 ${p99} ms`;
