import { InvalidArgumentError } from 'commander';

/** The flags that every command takes. */
export interface CommonFlags {
  library?: string;
  json?: boolean;
}

/** An empty value is usually a script's unset variable, and must not stand for the default or the current folder. */
export function filled(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty. If it comes from a variable, check that.');
  return text;
}

export function numberFrom(min: number, max: number, kind: 'whole' | 'any' = 'whole'): (text: string) => number {
  return (text) => {
    const value = /^\d*\.?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (value >= min && value <= max && (kind === 'any' || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Give a ${kind === 'whole' ? 'whole ' : ''}number from ${min} to ${max}.`);
  };
}

/** `A-B`, or one number. The flag may be repeated. */
export function frameRanges(text: string, earlier: [number, number][] = []): [number, number][] {
  const [, first, last = first] = /^(\d{1,12})(?:-(\d{1,12}))?$/.exec(text) ?? [];
  if (first === undefined || Number(last) < Number(first)) {
    throw new InvalidArgumentError('Give two frame numbers, the lower first, such as 10-25.');
  }
  return [...earlier, [Number(first), Number(last)]];
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, filled(text)])];
}
