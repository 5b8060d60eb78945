const SIZE_UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** In powers of 1000, as file managers show sizes: `412 KB`, `1.4 GB`. */
export function formatSize(bytes: number): string {
  let value = bytes;
  let unit = 0;
  for (; value >= 999.5 && unit < SIZE_UNITS.length - 1; unit++) value /= 1000;
  return `${value.toFixed(unit > 1 && value < 99.95 ? 1 : 0)} ${SIZE_UNITS[unit]}`;
}

/** As a stopwatch: `0:07`, `12:30`, `1:02:03`. */
export function formatClock(milliseconds: number): string {
  const total = Math.max(0, Math.floor(milliseconds / 1000));
  const [hours, minutes] = [Math.floor(total / 3600), Math.floor(total / 60) % 60];
  const pad = (value: number): string => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${pad(minutes)}` : minutes}:${pad(total % 60)}`;
}

/** In the two largest units: `250 ms`, `1.5 s`, `2 min 5 s`, `3 h 20 min`. */
export function formatDuration(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)} ms`;
  if (milliseconds < 59_950) return `${Number((milliseconds / 1000).toFixed(1))} s`;
  const seconds = Math.round(milliseconds / 1000);
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes} min${seconds % 60 ? ` ${seconds % 60} s` : ''}`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`;
}

const numbers = new Intl.NumberFormat();

/** `1,204`, or with a noun, `1 frame` and `1,204 frames`. */
export function formatCount(count: number, noun?: string): string {
  return noun ? `${numbers.format(count)} ${noun}${count === 1 ? '' : 's'}` : numbers.format(count);
}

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
