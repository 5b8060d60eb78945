import type { FrameFilter } from '@framecap/shared/model/frame';

/** A part that is set to undefined is left out, so that equal filters share their cached pages. */
export function changedFilter(filter: FrameFilter, change: FrameFilter): FrameFilter {
  return Object.fromEntries(Object.entries({ ...filter, ...change }).filter(([, value]) => value !== undefined));
}

export const isFiltering = (filter: FrameFilter): boolean => Object.keys(filter).length > 0;

/** As a `datetime-local` field wants it: on the local clock, to the second. */
export function toLocalField(instant: string): string {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}

/** The first or last millisecond of the second in such a field; undefined while it is incomplete. */
export function fromLocalField(value: string, end: 'from' | 'to'): string | undefined {
  const time = /^\d{4}-/.test(value) ? Date.parse(value) : Number.NaN;
  return time >= 0 ? new Date(time + (end === 'to' ? 999 : 0)).toISOString() : undefined;
}
