import * as z from 'zod';
import { allowedValues, NAMED_POSITIONS } from './field.ts';
import { FIELDS } from './fields.ts';
import { choice, documented, expecting, group, isRecord, refusal } from './rules.ts';

/** In doubles, 0.7 + 0.3 and the like may come out a hair over 1. */
const SLACK = 1e-9;
const FRACTION = 'a fraction from 0 to 1, such as 0.25 for 25%, or add "unit": "pixels"';

const unit = choice(['percentage', 'pixels']);
const offset = z.number(expecting('a number of 0 or more')).min(0);
const extent = z.number(expecting('a number above 0')).positive();

/** Lets a rule about several fields run though one of them is wrong, so that every problem shows at once. */
export const EVEN_IF_PARTLY_WRONG = { when: ({ value }: { value: unknown }): boolean => isRecord(value) };

function checkUnits(shape: Record<string, unknown>, context: z.RefinementCtx): void {
  for (const key of ['x', 'y', 'width', 'height']) {
    const value = shape[key];
    if (typeof value !== 'number') continue;
    const complain = (allowed: string): void =>
      context.addIssue({ code: 'custom', path: [key], message: refusal(value, allowed) });
    if (shape.unit === 'percentage' && (value < 0 || value > 1)) complain(FRACTION);
    if (shape.unit === 'pixels' && !(Number.isInteger(value) && Math.abs(value) <= 1e6)) {
      complain('a whole number of pixels up to 1000000, or "unit": "percentage" for fractions');
    }
  }
}

export const regionSchema = group({
  x: offset,
  y: offset,
  width: extent,
  height: extent,
  unit: unit.default('percentage'),
}).superRefine((region, context) => {
  checkUnits(region, context);
  if (region.unit !== 'percentage') return;
  for (const [start, size] of [
    ['x', 'width'],
    ['y', 'height'],
  ] as const) {
    if (
      [region[start], region[size]].every((value) => Number.isFinite(value) && value <= 1) &&
      region[start] + region[size] > 1 + SLACK
    ) {
      const message = `${region[size]} from ${start} = ${region[start]} reaches past the screen's edge. Keep ${start} + ${size} at most 1.`;
      context.addIssue({ code: 'custom', path: [size], message });
    }
  }
}, EVEN_IF_PARTLY_WRONG);

// A point may lie outside the frame, as the overlay is moved back in.
const coordinate = z.number(expecting('a number'));
const point = group({ x: coordinate, y: coordinate, unit: unit.default('pixels') }).superRefine(
  checkUnits,
  EVEN_IF_PARTLY_WRONG,
);
const positionField = FIELDS['overlays.*.position'];

export const positionSchema = z
  .union([choice(NAMED_POSITIONS, allowedValues(positionField)), point])
  .meta(documented(positionField));
