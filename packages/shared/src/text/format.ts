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

/** `1,204`, or with a noun, `1 frame` and `1,204 frames`. */
export function formatCount(count: number, noun?: string): string {
  return noun ? `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}` : count.toLocaleString();
}
