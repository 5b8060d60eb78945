import type { CommonFlags } from '../arguments.ts';

const CLEAR_LINE = '\r\x1b[K';

/** Names come from users and phones, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

let progressShown = false;

/** Redraws one line on a terminal; prints nothing into a pipe or a file. */
export function showProgress(line: string): void {
  if (!process.stderr.isTTY) return;
  const fitted = printable(line)
    .replaceAll('\n', ' ')
    .slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(CLEAR_LINE + fitted);
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}

/** Anything but the result goes to stderr. */
export function say(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}

/** A command's result: the value with `--json`, else the text. */
export function printResult(flags: CommonFlags, value: unknown, text: string): void {
  clearProgress();
  process.stdout.write(`${flags.json ? JSON.stringify(value) : printable(text)}\n`);
}

export function table(rows: (string | number)[][]): string {
  const cells = rows.map((row) => row.map((cell) => String(cell).replaceAll('\n', ' ')));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  return cells
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
