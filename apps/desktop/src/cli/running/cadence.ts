/** The value that the given share of the values does not exceed. */
export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)] ?? 0;
}

export interface Cadence {
  framesPerSecond: number;
  skippedTicks: number;
  /** Each frame's distance from the grid, in milliseconds. */
  jitter: number[];
}

/** Compares the times of frames with the grid that fits them best, so that one late first frame shifts nothing. */
export function measureCadence(times: number[], interval: number): Cadence {
  const first = times[0] ?? 0;
  const span = (times.at(-1) ?? 0) - first;
  const offGrid = (time: number, origin: number): number =>
    time - origin - Math.round((time - origin) / interval) * interval;
  const origin =
    first +
    percentile(
      times.map((time) => offGrid(time, first)),
      0.5,
    );
  return {
    framesPerSecond: span > 0 ? ((times.length - 1) * 1000) / span : 0,
    skippedTicks: Math.max(0, Math.round(span / interval) + 1 - times.length),
    jitter: times.map((time) => Math.abs(offGrid(time, origin))),
  };
}
