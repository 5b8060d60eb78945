import type { IconName } from './icons.ts';
import { type Box, COLORS, type Pen } from './pen.ts';

export const MARGIN = 20;
export const RIGHT = 340;
export const CONTENT_WIDTH = RIGHT - MARGIN;
export const FULL_SCREEN: Box = [0, 0, 360, 800];
export const MAIN_BUTTON: Box = [MARGIN, 716, CONTENT_WIDTH, 52];

export function button(
  pen: Pen,
  box: Box,
  label: string,
  fill: string = COLORS.brand,
  color: string = COLORS.white,
): void {
  const [x, y, width, height] = box;
  pen.box(box, fill, height / 2);
  pen.text(label, x + width / 2, y + height / 2, { size: 16, weight: 500, color, align: 'center' });
}

export function roundButton(pen: Pen, icon: IconName, x: number, y: number, active = false): void {
  pen.disc(x, y, 18, '#fffffff0');
  pen.icon(icon, x, y, 19, active ? COLORS.coral : COLORS.ink, active);
}

export function divider(pen: Pen, y: number): void {
  pen.box([MARGIN, y, CONTENT_WIDTH, 1], COLORS.line);
}

export function bottomBar(pen: Pen, top: number): void {
  pen.box([0, top, 360, 800 - top], COLORS.white);
  pen.box([0, top, 360, 1], COLORS.line);
}

export function rating(pen: Pen, score: string, y: number): void {
  pen.icon('star', RIGHT - 39, y, 13, COLORS.gold, true);
  pen.text(score, RIGHT, y, { weight: 500, align: 'right' });
}

export function iconRow(pen: Pen, icon: IconName, title: string, detail: string, y: number, x: number = MARGIN): void {
  pen.box([x, y - 20, 40, 40], COLORS.tint, 12);
  pen.icon(icon, x + 20, y, 20, COLORS.brand);
  pen.text(title, x + 54, y - 9, { weight: 500 });
  pen.text(detail, x + 54, y + 10, { size: 13, color: COLORS.muted });
}
