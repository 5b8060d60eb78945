import { COLORS, type Pen } from '../art/pen.ts';
import { button, divider, MAIN_BUTTON, MARGIN, RIGHT } from '../art/widgets.ts';
import type { Scene } from '../scene.ts';

export const SHEET_TOP = 236;
const ARRIVAL = 18;
const DEPARTURE = 21;
const TAKEN = new Set([1, 2, 5, 6, 7, 12, 13, 26, 27]);
const centerOf = (day: number): [number, number] => [42 + ((day - 1) % 7) * 46, 402 + Math.floor((day - 1) / 7) * 42];

/** A sheet, drawn over the stay. */
export function drawDates(pen: Pen, { pickedDays }: Scene): void {
  pen.box([0, SHEET_TOP, 360, 600], COLORS.white, 28);
  pen.box([162, SHEET_TOP + 10, 36, 4], COLORS.line, 2);
  pen.text('Choose your dates', MARGIN, 282, { size: 22, weight: 700 });
  pen.icon('close', RIGHT - 10, 282, 20, COLORS.muted);
  pen.text('June', MARGIN, 330, { size: 16, weight: 500 });
  pen.icon('next', RIGHT - 10, 330, 18, COLORS.ink);
  for (const [index, letter] of [...'MTWTFSS'].entries()) {
    pen.text(letter, 42 + index * 46, 366, { size: 12, weight: 500, color: COLORS.muted, align: 'center' });
  }
  const [left, y] = centerOf(ARRIVAL);
  if (pickedDays === 2) pen.box([left, y - 19, centerOf(DEPARTURE)[0] - left, 38], COLORS.tint);
  const picked = [ARRIVAL, DEPARTURE].slice(0, pickedDays);
  for (let day = 1; day <= 30; day++) {
    if (picked.includes(day)) pen.disc(...centerOf(day), 19, COLORS.brand);
    const color = picked.includes(day) ? COLORS.white : TAKEN.has(day) ? '#bcc3bf' : COLORS.ink;
    pen.text(String(day), ...centerOf(day), { weight: 500, color, align: 'center' });
  }
  divider(pen, 606);
  for (const [index, [label, date]] of (
    [
      ['Arrive', 'Thu 18 June'],
      ['Leave', 'Sun 21 June'],
    ] as const
  ).entries()) {
    const x = MARGIN + index * 166;
    pen.card([x, 626, 154, 66], 16, COLORS.white, index === pickedDays ? COLORS.brand : COLORS.line);
    pen.text(label, x + 16, 647, { size: 12, color: COLORS.muted });
    if (index < pickedDays) pen.text(date, x + 16, 670, { size: 16, weight: 500 });
    else pen.text('Add a date', x + 16, 670, { size: 16, color: COLORS.muted });
  }
  if (pickedDays === 2) button(pen, MAIN_BUTTON, 'Continue with 3 nights');
  else button(pen, MAIN_BUTTON, 'Continue', COLORS.line, COLORS.muted);
}
