export { formatClock, formatCount, formatDuration, formatSize } from '@framecap/shared/text/format';

export function formatPercent(percent: number): string {
  return percent > 0 && percent < 0.05 ? '<0.1%' : `${Number(percent.toFixed(1))}%`;
}

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const minutesOfDay = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const SECONDS = { hour: '2-digit', minute: '2-digit', second: '2-digit', hourCycle: 'h23' } as const;
const secondsOfDay = new Intl.DateTimeFormat(undefined, SECONDS);
const millisecondsOfDay = new Intl.DateTimeFormat(undefined, { ...SECONDS, fractionalSecondDigits: 3 });

/** `Today`, `Yesterday`, or the date. */
export function formatDate(instant: string | number, now: Date = new Date()): string {
  const date = new Date(instant);
  const yesterday = new Date(now.getFullYear(), now.getMonth(), now.getDate() - 1);
  if (date.toDateString() === now.toDateString()) return 'Today';
  return date.toDateString() === yesterday.toDateString() ? 'Yesterday' : dates.format(date);
}

export function formatDateTime(instant: string | number): string {
  return `${formatDate(instant)}, ${minutesOfDay.format(new Date(instant))}`;
}

/** The local time of day: `14:03:27`, or `14:03:27.120`. */
export function formatTime(instant: string | number, { milliseconds = false } = {}): string {
  return (milliseconds ? millisecondsOfDay : secondsOfDay).format(new Date(instant));
}
