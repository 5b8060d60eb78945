import type { IconName } from '../art/icons.ts';
import { drawLandscape } from '../art/landscapes.ts';
import { COLORS, type Pen } from '../art/pen.ts';
import {
  bottomBar,
  button,
  CONTENT_WIDTH,
  divider,
  FULL_SCREEN,
  iconRow,
  MARGIN,
  rating,
  roundButton,
} from '../art/widgets.ts';
import type { Scene } from '../scene.ts';

const AMENITIES: [IconName, string][] = [
  ['bed', '2 beds'],
  ['flame', 'Sauna'],
  ['boat', 'Boat'],
  ['wifi', 'Wi-Fi'],
];
const ABOUT = [
  'A timber A-frame on its own headland, with a glass',
  'wall that faces the sunset. Row out at dawn, then',
  'warm up in the wood-fired sauna.',
];
/** Scrolled this far, the picture has gone and a plain title bar takes its place. */
export const TITLE_BAR_SCROLL = 230;

export function drawStay(pen: Pen, { stayScroll, saved }: Scene): void {
  pen.box(FULL_SCREEN, COLORS.paper);
  if (stayScroll < TITLE_BAR_SCROLL) drawLandscape(pen, 'lake', [0, -stayScroll / 2, 360, 350], 0);
  pen.moved(0, -stayScroll, () => drawDetails(pen));
  if (stayScroll >= TITLE_BAR_SCROLL) {
    pen.box([0, 0, 360, 90], COLORS.white);
    pen.box([0, 90, 360, 1], COLORS.line);
    pen.text('Mirror Lake Cabin', 66, 62, { size: 18, weight: 500 });
  }
  roundButton(pen, 'back', 36, 62);
  roundButton(pen, 'share', 278, 62);
  roundButton(pen, 'heart', 324, 62, saved);
  bottomBar(pen, 702);
  pen.text('€184', MARGIN, 732, { size: 21, weight: 700 });
  pen.text('a night', 73, 734, { color: COLORS.muted });
  pen.text('Free cancellation', MARGIN, 755, { size: 13, weight: 500, color: COLORS.brand });
  button(pen, [190, 716, 150, 52], 'Reserve');
}

function drawDetails(pen: Pen): void {
  pen.box([0, 322, 360, 900], COLORS.paper, 26);
  pen.text('Mirror Lake Cabin', MARGIN, 358, { size: 25, weight: 700 });
  rating(pen, '4.96', 359);
  pen.icon('pin', 27, 389, 16, COLORS.muted);
  pen.text('Vestland, Norway  ·  218 reviews', 41, 389, { color: COLORS.muted });
  for (const [index, [icon, label]] of AMENITIES.entries()) {
    const x = MARGIN + index * 82;
    pen.card([x, 414, 74, 70], 16);
    pen.icon(icon, x + 37, 439, 23, COLORS.brand);
    pen.text(label, x + 37, 467, { size: 12, weight: 500, align: 'center' });
  }
  pen.text('About this place', MARGIN, 514, { size: 17, weight: 700 });
  for (const [index, line] of ABOUT.entries()) pen.text(line, MARGIN, 541 + index * 21, { color: COLORS.muted });
  divider(pen, 608);
  iconRow(pen, 'clock', 'Arrive when you like', 'Let yourself in with a door code', 646);
  iconRow(pen, 'calendar', 'Free cancellation', 'Up to 48 hours before you arrive', 702);
  divider(pen, 740);
  pen.text('Where you will be', MARGIN, 770, { size: 17, weight: 700 });
  pen.moved(MARGIN, 794, () => drawMap(pen));
  pen.text('40 minutes by car from Bergen', MARGIN, 1004, { color: COLORS.muted });
}

function drawMap(pen: Pen): void {
  pen.clipped([0, 0, CONTENT_WIDTH, 190], 20, () => {
    pen.box([0, 0, CONTENT_WIDTH, 190], '#e6eeda');
    pen.shape('M200 0C210 50 270 70 320 56V0zM150 190C190 140 270 130 320 150V190z', '#cde2bd');
    pen.shape('M0 40C50 20 90 56 130 54S160 96 140 122S80 126 56 156S10 170 0 176z', '#a5d3ea');
    pen.line('M130 0C200 40 210 110 170 150S120 180 110 190M194 92C240 84 270 116 320 100', COLORS.white, 5);
    pen.text('Mirror Lake', 70, 96, { size: 12, weight: 500, color: '#3a7394', align: 'center' });
    pen.disc(164, 88, 32, '#14664f22');
    pen.disc(164, 88, 17, COLORS.brand);
    pen.icon('pin', 164, 88, 19, COLORS.white);
  });
}
