import { STATUS_BAR_DP } from '../scene.ts';
import type { Pen } from './pen.ts';

export function drawStatusBar(pen: Pen, now: Date, color: string): void {
  const y = STATUS_BAR_DP / 2 + 1;
  pen.text(`${now.getHours()}:${String(now.getMinutes()).padStart(2, '0')}`, 20, y, { weight: 500, color });
  pen.text('DEMO', 180, y, { size: 10, weight: 700, color: `${color}99`, align: 'center' });
  pen.shape(`M291 ${y + 6}l-8 -9.5q8 -6 16 0z`, color);
  pen.shape(`M302 ${y + 6}h12v-12z`, color);
  pen.box([320, y - 5.5, 20, 11], `${color}55`, 3.5);
  pen.box([320, y - 5.5, 16, 11], color, 3.5);
}

export function drawGestureHandle(pen: Pen, color: string): void {
  pen.box([132, 788, 96, 4], color, 2);
}
