/** A stretch of time in epoch milliseconds. */
export interface TimeSpan {
  from: number;
  to: number;
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const TICK_STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((seconds) => seconds * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 6, 12, 24].map((hours) => hours * HOUR),
];

/** Where a moment lies in a span, from 0 to 1. */
export function fractionOf({ from, to }: TimeSpan, time: number): number {
  return to > from ? Math.max(0, Math.min(1, (time - from) / (to - from))) : 0;
}

export function timeAt({ from, to }: TimeSpan, fraction: number): number {
  return Math.round(from + (to - from) * Math.max(0, Math.min(1, fraction)));
}

/** A tenth more on each side, and at least a second: enough to show that there is more, and to drag a little wider. */
export function withMargins({ from, to }: TimeSpan): TimeSpan {
  const margin = Math.max(SECOND, Math.round((to - from) / 10));
  return { from: from - margin, to: to + margin };
}

/** At most `most` round moments of the local clock. `zoneOffset` is that clock less UTC, in milliseconds. */
export function roundTimes({ from, to }: TimeSpan, most: number, zoneOffset: number): number[] {
  const least = (to - from + 1) / Math.max(1, most);
  const step = TICK_STEPS.find((candidate) => candidate >= least) ?? Math.ceil(least / (24 * HOUR)) * 24 * HOUR;
  const first = Math.ceil((from + zoneOffset) / step) * step - zoneOffset;
  return Array.from({ length: Math.floor((to - first) / step) + 1 }, (_, index) => first + index * step);
}

/** The first item in each of `slots` equal parts of the span: more marks than that would hide each other. */
export function thinOut<T>(span: TimeSpan, items: readonly T[], slots: number, timeOf: (item: T) => number): T[] {
  const bySlot = Map.groupBy(items, (item) => Math.floor(fractionOf(span, timeOf(item)) * slots));
  return [...bySlot.values()].flatMap((group) => group.slice(0, 1));
}
