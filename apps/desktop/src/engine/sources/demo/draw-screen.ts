import { createCanvas } from '@napi-rs/canvas';
import type { GrabbedScreen } from '../../pipeline/screen-feed.ts';
import { COLORS, Pen } from './art/pen.ts';
import { drawGestureHandle, drawStatusBar } from './art/system-bars.ts';
import { FULL_SCREEN } from './art/widgets.ts';
import { drawCheckout } from './pages/checkout.ts';
import { drawConfirmed } from './pages/confirmed.ts';
import { drawDates, SHEET_TOP } from './pages/dates.ts';
import { drawExplore } from './pages/explore.ts';
import { drawLauncher } from './pages/launcher.ts';
import { drawStay, TITLE_BAR_SCROLL } from './pages/stay.ts';
import { type Page, PIXELS_PER_DP, SCREEN_DP, type Scene, STATUS_BAR_DP } from './scene.ts';

const PAGES: Record<Page, (pen: Pen, scene: Scene) => void> = {
  explore: drawExplore,
  stay: drawStay,
  dates: (pen, scene) => drawSheet(pen, scene, 1),
  checkout: drawCheckout,
  confirmed: drawConfirmed,
  launcher: drawLauncher,
};

let sharedPen: Pen | undefined;

export function drawScreen(scene: Scene, now: Date): GrabbedScreen {
  const [width, height] = [SCREEN_DP.width * PIXELS_PER_DP, SCREEN_DP.height * PIXELS_PER_DP];
  sharedPen ??= new Pen(createCanvas(width, height).getContext('2d'));
  const pen = sharedPen;
  pen.context.reset();
  pen.context.scale(PIXELS_PER_DP, PIXELS_PER_DP);
  drawPages(pen, scene);
  drawFeedback(pen, scene);
  const dark = scene.page === 'confirmed' || scene.page === 'launcher';
  const darkTop = dark || scene.page === 'dates' || (scene.page === 'stay' && scene.stayScroll < TITLE_BAR_SCROLL);
  drawStatusBar(pen, now, darkTop ? COLORS.white : COLORS.ink);
  drawGestureHandle(pen, dark ? COLORS.white : COLORS.ink);
  const { data } = pen.context.getImageData(0, 0, width, height);
  const rgba = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  return { width, height, rgba, density: 160 * PIXELS_PER_DP, statusBarHeight: STATUS_BAR_DP * PIXELS_PER_DP };
}

function drawPages(pen: Pen, scene: Scene): void {
  const { page, entering } = scene;
  if (!entering) {
    PAGES[page](pen, scene);
  } else if (page === 'dates') {
    drawSheet(pen, scene, entering.progress);
  } else {
    const { over, progress } = entering;
    pen.moved(Math.round(-90 * progress), 0, () => PAGES[over](pen, scene));
    dim(pen, progress);
    pen.moved(Math.round(SCREEN_DP.width * (1 - progress)), 0, () => PAGES[page](pen, scene));
  }
}

function drawSheet(pen: Pen, scene: Scene, progress: number): void {
  drawStay(pen, scene);
  dim(pen, progress);
  pen.moved(0, Math.round((SCREEN_DP.height - SHEET_TOP) * (1 - progress)), () => drawDates(pen, scene));
}

function dim(pen: Pen, amount: number): void {
  pen.box(FULL_SCREEN, `rgba(10, 20, 16, ${(0.5 * amount).toFixed(3)})`);
}

function drawFeedback(pen: Pen, { toast, touch }: Scene): void {
  if (touch) {
    pen.disc(touch.x, touch.y, 17 + 9 * touch.progress, '#17231f30');
    pen.disc(touch.x, touch.y, 13, '#ffffffa0');
  }
  if (!toast) return;
  pen.moved(0, 0, () => {
    pen.context.globalAlpha = toast.opacity;
    pen.box([80, 640, 200, 46], '#26302c', 23);
    pen.icon('heart', 106, 663, 17, COLORS.coral, true);
    pen.text(toast.text, 124, 663, { color: COLORS.white });
  });
}
