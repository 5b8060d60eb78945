/** A comma before three digits could mean thousands, so it is not guessed at. */
const DECIMAL = /^-?(?:\d+(?:\.\d*|,\d{0,2})?|\.\d+)$/;

/** What typed text stands for, in the stored unit: nothing, a number, or itself. */
export function readNumber(text: string, factor: number): number | string | undefined {
  const trimmed = text.trim();
  if (trimmed === '') return undefined;
  if (!DECIMAL.test(trimmed)) return text;
  const value = Number(trimmed.replace(',', '.')) * factor;
  // The units that are shown in larger ones, milliseconds and bytes, are whole.
  return factor > 1 ? Math.round(value) : Number(value.toPrecision(12));
}

export function showNumber(value: unknown, factor: number): string {
  return typeof value === 'number' ? String(Number((value / factor).toFixed(4))) : String(value ?? '');
}
