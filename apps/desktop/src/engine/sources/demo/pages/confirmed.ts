import { drawLandscape } from '../art/landscapes.ts';
import { COLORS, type Pen } from '../art/pen.ts';
import { button, CONTENT_WIDTH, FULL_SCREEN, MAIN_BUTTON, MARGIN } from '../art/widgets.ts';

const CONFETTI = ['#ffd36b', '#ff9c8a', '#9fe6c8', '#ffffff'];
const FACTS = [
  ['Arrive', 'Thu 18 June'],
  ['Leave', 'Sun 21 June'],
  ['Booking', 'FW-20481'],
  ['Paid', '€612.00'],
] as const;

export function drawConfirmed(pen: Pen): void {
  pen.box(FULL_SCREEN, pen.gradient(0, 800, ['#1b8064', '#0c3d31']));
  for (let piece = 0; piece < 22; piece++) {
    pen.moved(14 + ((piece * 0.618) % 1) * 332, 48 + (piece / 22) * 124, () => {
      pen.context.rotate(piece);
      pen.box([-4, -1.5, 8, 3], CONFETTI[piece % CONFETTI.length] ?? COLORS.white, 1.5);
    });
  }
  pen.disc(180, 122, 50, '#2e8a70');
  pen.disc(180, 122, 36, COLORS.white);
  pen.icon('check', 180, 122, 38, COLORS.brand);
  pen.text('You are going to Norway', 180, 206, { size: 25, weight: 700, color: COLORS.white, align: 'center' });
  pen.text('Your door code arrives the day before.', 180, 236, { color: '#c4e6d8', align: 'center' });
  pen.box([MARGIN, 270, CONTENT_WIDTH, 364], COLORS.white, 24);
  drawLandscape(pen, 'lake', [30, 280, 300, 170], 16);
  pen.text('Mirror Lake Cabin', 40, 476, { size: 19, weight: 700 });
  pen.box([40, 500, 280, 1], COLORS.line);
  for (const [index, [label, value]] of FACTS.entries()) {
    const [x, y] = [40 + (index % 2) * 150, 524 + Math.floor(index / 2) * 56];
    pen.text(label, x, y, { size: 12, color: COLORS.muted });
    pen.text(value, x, y + 22, { size: 16, weight: 500 });
  }
  button(pen, [MARGIN, 658, CONTENT_WIDTH, 52], 'Get directions', COLORS.white, COLORS.brand);
  button(pen, MAIN_BUTTON, 'Back to Explore', '#00000000');
}
