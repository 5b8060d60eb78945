import type { IconName } from '../art/icons.ts';
import { drawLandscape, type Landscape } from '../art/landscapes.ts';
import { COLORS, type Pen } from '../art/pen.ts';
import { bottomBar, CONTENT_WIDTH, FULL_SCREEN, MARGIN, RIGHT, rating, roundButton } from '../art/widgets.ts';
import type { Scene } from '../scene.ts';

const STAYS: { art: Landscape; name: string; place: string; price: string; score: string; badge?: string }[] = [
  {
    art: 'lake',
    name: 'Mirror Lake Cabin',
    place: 'Vestland, Norway',
    price: '€184',
    score: '4.96',
    badge: 'Guest favourite',
  },
  { art: 'coast', name: 'The Old Lighthouse', place: 'Algarve, Portugal', price: '€142', score: '4.89' },
  {
    art: 'desert',
    name: 'Red Dune Dome',
    place: 'Wadi Rum, Jordan',
    price: '€118',
    score: '4.92',
    badge: 'New this month',
  },
  { art: 'aurora', name: 'Northern Light Lodge', place: 'Lapland, Finland', price: '€236', score: '4.98' },
];
const CHIPS: [IconName, string, number][] = [
  ['leaf', 'For you', 96],
  ['peak', 'Cabins', 94],
  ['wave', 'Coast', 88],
  ['sun', 'Desert', 94],
];
const TABS: [IconName, string][] = [
  ['compass', 'Explore'],
  ['heart', 'Saved'],
  ['bag', 'Trips'],
  ['person', 'Profile'],
];
const LIST_TOP = 252;
const CARD_PITCH = 290;
const HEADER_BOTTOM = 84;

export function drawExplore(pen: Pen, { exploreScroll }: Scene): void {
  pen.box(FULL_SCREEN, COLORS.paper);
  pen.moved(0, -exploreScroll, () => {
    drawSearch(pen);
    for (const [index, stay] of STAYS.entries()) {
      const top = LIST_TOP + index * CARD_PITCH;
      if (top + CARD_PITCH > exploreScroll && top < exploreScroll + 800) pen.moved(0, top, () => drawCard(pen, stay));
    }
  });
  drawHeader(pen, exploreScroll > 0);
  drawTabs(pen);
}

function drawHeader(pen: Pen, scrolled: boolean): void {
  pen.box([0, 0, 360, HEADER_BOTTOM], COLORS.paper);
  if (scrolled) pen.box([0, HEADER_BOTTOM, 360, 1], COLORS.line);
  pen.box([MARGIN, 44, 28, 28], COLORS.brand, 9);
  pen.icon('leaf', MARGIN + 14, 58, 18, COLORS.white);
  pen.text('Fernway', 56, 58, { size: 19, weight: 700, color: COLORS.brand });
  pen.icon('bell', RIGHT - 12, 58, 23, COLORS.ink);
  pen.disc(RIGHT - 6, 51, 4, COLORS.coral);
}

function drawSearch(pen: Pen): void {
  pen.text('Where to next?', MARGIN, 108, { size: 28, weight: 700 });
  pen.card([MARGIN, 136, CONTENT_WIDTH, 50], 25);
  pen.icon('search', 46, 161, 20, COLORS.ink);
  pen.text('Search cabins, coasts and more', 68, 161, { color: COLORS.muted });
  pen.disc(315, 161, 18, COLORS.tint);
  pen.icon('sliders', 315, 161, 18, COLORS.brand);
  let x = MARGIN;
  for (const [index, [icon, label, width]] of CHIPS.entries()) {
    const color = index === 0 ? COLORS.white : COLORS.ink;
    pen.card([x, 200, width, 36], 18, index === 0 ? COLORS.ink : COLORS.white);
    pen.icon(icon, x + 21, 218, 16, color);
    pen.text(label, x + 36, 218, { size: 13, weight: 500, color });
    x += width + 8;
  }
}

function drawCard(pen: Pen, stay: (typeof STAYS)[number]): void {
  drawLandscape(pen, stay.art, [MARGIN, 0, CONTENT_WIDTH, 216], 20);
  roundButton(pen, 'heart', RIGHT - 30, 30);
  if (stay.badge) {
    pen.box([32, 16, 112, 28], '#fffffff0', 14);
    pen.text(stay.badge, 88, 30, { size: 12, weight: 500, align: 'center' });
  }
  pen.text(stay.name, MARGIN, 236, { size: 17, weight: 700 });
  rating(pen, stay.score, 236);
  pen.text(stay.place, MARGIN, 259, { color: COLORS.muted });
  pen.text(stay.price, RIGHT - 48, 259, { weight: 700, align: 'right' });
  pen.text('a night', RIGHT, 259, { color: COLORS.muted, align: 'right' });
}

function drawTabs(pen: Pen): void {
  bottomBar(pen, 720);
  pen.box([17, 729, 56, 30], COLORS.tint, 15);
  for (const [index, [icon, label]] of TABS.entries()) {
    const color = index === 0 ? COLORS.brand : COLORS.muted;
    pen.icon(icon, 45 + index * 90, 744, 21, color);
    pen.text(label, 45 + index * 90, 770, { size: 12, weight: 500, color, align: 'center' });
  }
}
