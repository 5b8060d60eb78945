const DAY_MS = 86_400_000;
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

type Formatter = (date: Date, count: number) => string;

const numeric =
  (read: (date: Date) => number): Formatter =>
  (date, count) =>
    String(read(date)).padStart(count, '0');
const year =
  (read: (date: Date) => number): Formatter =>
  (date, count) =>
    String(count === 2 ? read(date) % 100 : read(date)).padStart(count, '0');
const named = (name: string | undefined, count: number): string => (name ?? '').slice(0, count < 4 ? 3 : undefined);
const month: Formatter = (date, count) =>
  count < 3 ? String(date.getUTCMonth() + 1).padStart(count, '0') : named(MONTHS[date.getUTCMonth()], count);
const dayOfYear = (date: Date): number => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear())) / DAY_MS) + 1;
/** Weeks are those of the US: they begin on Sunday, and belong to the year of their Saturday. */
const saturdayOf = (date: Date): Date => new Date(date.getTime() + (6 - date.getUTCDay()) * DAY_MS);

const FORMATTERS: Record<string, Formatter> = {
  G: () => 'AD',
  y: year((date) => date.getUTCFullYear()),
  Y: year((date) => saturdayOf(date).getUTCFullYear()),
  M: month,
  L: month,
  w: numeric((date) => Math.ceil(dayOfYear(saturdayOf(date)) / 7)),
  W: numeric((date) => Math.ceil((date.getUTCDate() + 6 - date.getUTCDay()) / 7)),
  D: numeric(dayOfYear),
  d: numeric((date) => date.getUTCDate()),
  F: numeric((date) => Math.ceil(date.getUTCDate() / 7)),
  E: (date, count) => named(WEEKDAYS[date.getUTCDay()], count),
  u: numeric((date) => date.getUTCDay() || 7),
  a: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  H: numeric((date) => date.getUTCHours()),
  k: numeric((date) => date.getUTCHours() || 24),
  K: numeric((date) => date.getUTCHours() % 12),
  h: numeric((date) => date.getUTCHours() % 12 || 12),
  m: numeric((date) => date.getUTCMinutes()),
  s: numeric((date) => date.getUTCSeconds()),
  // On Android this is a fraction of a second, where desktop Java counts milliseconds. They agree on SSS.
  S: (date, count) => String(date.getUTCMilliseconds()).padStart(3, '0').padEnd(count, '0').slice(0, count),
  z: (_, count) => (count < 4 ? 'UTC' : 'Coordinated Universal Time'),
  Z: () => '+0000',
  X: () => 'Z',
};

/** Longer runs are invalid, or mean different things on different versions of Android. */
const LONGEST_RUN: Record<string, number> = { G: 3, M: 4, L: 4, E: 4, a: 3, z: 4, Z: 3, X: 3 };

const TOKEN = /''|'((?:[^']|'')*)'(?!')|([A-Za-z])\2*/g;

/** Why this is not a SimpleDateFormat pattern that Framecap can use, or null if it is one. */
export function datePatternFault(pattern: string): string | null {
  if (pattern.replace(TOKEN, '').includes("'")) return "a quote is not closed. Close it, or write '' for an apostrophe";
  for (const [run, , letter] of pattern.matchAll(TOKEN)) {
    if (letter === undefined) continue;
    if (!FORMATTERS[letter]) {
      return `${letter} is not a pattern letter. Use ${Object.keys(FORMATTERS).join(' ')}, and put other letters in straight single quotes`;
    }
    const longest = LONGEST_RUN[letter] ?? run.length;
    if (run.length > longest) return `${run} is too long. Use at most ${letter.repeat(longest)}`;
  }
  return null;
}

/** Formats as Android's SimpleDateFormat does in UTC and US English. */
export function formatDate(pattern: string, time: number): string {
  const date = new Date(time);
  return pattern.replace(TOKEN, (run: string, quoted: string | undefined, letter: string | undefined) => {
    if (letter !== undefined) return FORMATTERS[letter]?.(date, run.length) ?? run;
    return quoted === undefined ? "'" : quoted.replaceAll("''", "'");
  });
}
