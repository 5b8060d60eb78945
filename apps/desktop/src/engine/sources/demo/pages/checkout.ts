import { drawLandscape } from '../art/landscapes.ts';
import { COLORS, type Pen } from '../art/pen.ts';
import {
  bottomBar,
  button,
  CONTENT_WIDTH,
  divider,
  FULL_SCREEN,
  iconRow,
  MAIN_BUTTON,
  MARGIN,
  RIGHT,
} from '../art/widgets.ts';
import type { Scene } from '../scene.ts';

const PRICES = [
  ['€184 × 3 nights', '€552.00'],
  ['Cleaning', '€35.00'],
  ['Service fee', '€25.00'],
] as const;
const BUTTON_LABEL = { ready: 'Pay €612.00', sending: '', failed: 'Try again' };
/** How far the error pushes the rest of the page down. */
const ERROR_HEIGHT = 100;

export function drawCheckout(pen: Pen, { payment, spin }: Scene): void {
  pen.box(FULL_SCREEN, COLORS.paper);
  pen.icon('back', 32, 62, 22, COLORS.ink);
  pen.text('Confirm and pay', 62, 62, { size: 20, weight: 500 });
  if (payment === 'failed') drawError(pen);
  pen.moved(0, payment === 'failed' ? ERROR_HEIGHT : 0, () => drawOrder(pen));
  bottomBar(pen, 702);
  button(pen, MAIN_BUTTON, BUTTON_LABEL[payment]);
  if (payment !== 'sending') return;
  pen.moved(180, 742, () => {
    pen.context.rotate(spin * 2 * Math.PI);
    pen.line('M11 0A11 11 0 1 1 0 -11', COLORS.white, 3);
  });
}

function drawError(pen: Pen): void {
  pen.card([MARGIN, 98, CONTENT_WIDTH, 86], 18, COLORS.dangerTint, '#f0b9b2');
  pen.icon('alert', 46, 122, 22, COLORS.danger);
  pen.text('Payment failed', 68, 122, { size: 16, weight: 700, color: COLORS.danger });
  pen.text('The bank did not answer in time (504).', 68, 145, { size: 13, color: '#6d211b' });
  pen.text('You have not been charged.', 68, 163, { size: 13, color: '#6d211b' });
}

function drawOrder(pen: Pen): void {
  pen.card([MARGIN, 98, CONTENT_WIDTH, 112], 20);
  drawLandscape(pen, 'lake', [32, 110, 104, 88], 13);
  pen.text('Mirror Lake Cabin', 150, 130, { size: 16, weight: 700 });
  pen.text('Vestland, Norway', 150, 153, { size: 13, color: COLORS.muted });
  pen.icon('star', 156, 178, 12, COLORS.gold, true);
  pen.text('4.96 (218)', 168, 178, { size: 13, weight: 500 });
  const rows = [
    ['calendar', '18–21 June', '3 nights'],
    ['person', '2 guests', 'The whole cabin'],
    ['card', 'Card ending 4242', 'Charged today'],
  ] as const;
  for (const [index, [icon, title, detail]] of rows.entries()) {
    iconRow(pen, icon, title, detail, 250 + index * 56);
    pen.text('Change', RIGHT, 250 + index * 56, { weight: 500, color: COLORS.brand, align: 'right' });
  }
  divider(pen, 402);
  pen.text('Price details', MARGIN, 430, { size: 17, weight: 700 });
  for (const [index, [label, price]] of PRICES.entries()) {
    pen.text(label, MARGIN, 463 + index * 28, { color: COLORS.muted });
    pen.text(price, RIGHT, 463 + index * 28, { align: 'right' });
  }
  divider(pen, 543);
  pen.text('Total', MARGIN, 570, { size: 18, weight: 700 });
  pen.text('€612.00', RIGHT, 570, { size: 18, weight: 700, align: 'right' });
  pen.box([MARGIN, 612, CONTENT_WIDTH, 48], COLORS.tint, 14);
  pen.icon('check', 44, 636, 18, COLORS.brand);
  pen.text('Cancel for free until 16 June', 64, 636, { weight: 500, color: COLORS.brand });
}
