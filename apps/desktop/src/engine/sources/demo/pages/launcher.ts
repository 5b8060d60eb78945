import type { IconName } from '../art/icons.ts';
import { drawLandscape } from '../art/landscapes.ts';
import { COLORS, type Pen } from '../art/pen.ts';
import { CONTENT_WIDTH, FULL_SCREEN, MARGIN } from '../art/widgets.ts';
import type { Scene } from '../scene.ts';

const APPS: [IconName, string, string][] = [
  ['leaf', 'Fernway', '#1b8064'],
  ['calendar', 'Calendar', '#3f74e8'],
  ['music', 'Music', '#e8506e'],
  ['sun', 'Weather', '#ee9d1f'],
  ['chat', '', '#2aa6c4'],
  ['mail', '', '#7a62e0'],
  ['compass', '', '#e8703f'],
  ['camera', '', '#4b5a6b'],
];

export function drawLauncher(pen: Pen, { crashDialog }: Scene): void {
  drawLandscape(pen, 'aurora', [0, 0, 360, 520], 0);
  pen.box([0, 430, 360, 370], pen.gradient(430, 520, ['#0d243800', '#0d2438']));
  pen.text('Good day for a walk', 28, 92, { size: 22, weight: 500, color: COLORS.white });
  pen.icon('sun', 37, 122, 18, '#ffd36b');
  pen.text('18°C, clear', 54, 122, { size: 15, color: '#d7e6f2' });
  for (const [index, [icon, label, color]] of APPS.entries()) {
    const [x, y] = [54 + (index % 4) * 84, index < 4 ? 580 : 676];
    pen.disc(x, y, 27, color);
    pen.icon(icon, x, y, 27, COLORS.white);
    if (label) pen.text(label, x, y + 43, { size: 12, color: COLORS.white, align: 'center' });
  }
  pen.box([MARGIN, 722, CONTENT_WIDTH, 48], '#ffffff24', 24);
  pen.icon('search', 46, 746, 20, '#d7e6f2');
  pen.text('Search', 68, 746, { size: 15, color: '#d7e6f2' });
  if (crashDialog) drawCrashDialog(pen);
}

function drawCrashDialog(pen: Pen): void {
  pen.box(FULL_SCREEN, '#00000088');
  pen.box([28, 316, 304, 172], '#f1f3f8', 28);
  pen.text('Fernway keeps stopping', 52, 354, { size: 20, weight: 500 });
  for (const [icon, label, y] of [
    ['info', 'App info', 404],
    ['close', 'Close app', 452],
  ] as const) {
    pen.icon(icon, 63, y, 22, '#3f5f90');
    pen.text(label, 92, y, { size: 16 });
  }
}
