import type { Problem } from '../errors.ts';
import { colorNote } from './colors.ts';
import { normaliseOptions } from './leniency.ts';
import { invalidOptions, problemsOf } from './problems.ts';
import { type CaptureOptions, captureOptionsSchema } from './schema.ts';

export type CheckedOptions =
  | { ok: true; options: CaptureOptions; notes: string[] }
  | { ok: false; problems: Problem[] };

/** Fills in the defaults, or finds every problem. Checked options check again unchanged. */
export function checkOptions(value: unknown): CheckedOptions {
  const normal = normaliseOptions(value === undefined ? {} : value);
  const result = captureOptionsSchema.safeParse(normal.value, { reportInput: true });
  if (!result.success) return { ok: false, problems: problemsOf(result.error.issues) };
  return { ok: true, options: result.data, notes: [...normal.notes, ...colorNotes(result.data)] };
}

/** Throws `INVALID_OPTIONS`, with every problem in its details. */
export function parseOptions(value: unknown): CaptureOptions {
  const checked = checkOptions(value);
  if (!checked.ok) throw invalidOptions(checked.problems);
  return checked.options;
}

export function colorNotes({ notification, overlays }: CaptureOptions): string[] {
  const colors = new Map([['notification.color', notification.color]]);
  for (const [index, overlay] of overlays.entries()) {
    if (overlay.type !== 'text') continue;
    colors.set(`overlays.${index}.style.color`, overlay.style.color);
    colors.set(`overlays.${index}.style.backgroundColor`, overlay.style.backgroundColor);
  }
  return [...colors].flatMap(([path, color]) => {
    const note = color && colorNote(color);
    return note ? [`${path}: ${note}`] : [];
  });
}
