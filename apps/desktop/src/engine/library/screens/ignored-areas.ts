import type { Session } from '@framecap/shared/model/session';
import type { Overlay } from '@framecap/shared/options/schema';
import { placeOverlay, type Rect, regionRect, type Size, textBox } from '@framecap/shared/pixels/geometry';

/** The bar's height is not recorded. Its clock and icons end above this even on phones with a deep camera cutout. */
const STATUS_BAR_DP = 40;
/** For a session that does not know its density: a usual phone's width. */
const ASSUMED_WIDTH_DP = 400;
const NARROWEST_WIDTH_DP = 320;
/** Wider than nearly every glyph of Roboto, in font sizes. */
const GLYPH_WIDTH = 0.75;
const VARIABLE_LENGTHS = { '{frameNumber}': 7, '{timestamp}': 24, '{sessionId}': 36 };

type Captured = Pick<Session, 'options' | 'screen'>;

/** The parts of a frame that change by themselves, and so never make a new screen. In the frame's pixels. */
export function ignoredAreas(session: Captured, frame: Size): Rect[] {
  const { capture, image, overlays } = session.options;
  const areas = overlays.flatMap((overlay) => changingText(overlay, frame));
  if (image.excludeStatusBar) return areas;

  const screen = screenOf(session, frame);
  const area = (image.region && regionRect(image.region, screen)) ?? { x: 0, y: 0, ...screen };
  const scale = frame.width / area.width;
  const shortSide = Math.min(screen.width, screen.height);
  const recorded = (session.screen?.density ?? 0) / 160 || shortSide / ASSUMED_WIDTH_DP;
  // The recorded density does not fit an image that was scaled afterwards, as in an import.
  const pixelsPerDp = Math.min(recorded, shortSide / NARROWEST_WIDTH_DP);
  const statusBar = { x: 0, y: 0, width: screen.width, height: STATUS_BAR_DP * pixelsPerDp };
  const ignored = capture.changeDetection.ignoreRegions.flatMap((region) => regionRect(region, screen) ?? []);
  return areas.concat(
    [statusBar, ...ignored].map(({ x, y, width, height }) => ({
      x: (x - area.x) * scale,
      y: (y - area.y) * scale,
      width: width * scale,
      height: height * scale,
    })),
  );
}

/** Without a region, the frame itself tells the screen's size, also after a rotation. */
function screenOf({ options: { image }, screen }: Captured, frame: Size): Size {
  if (image.region && screen) return { width: screen.width, height: screen.height };
  return { width: frame.width / image.scaleResolution, height: frame.height / image.scaleResolution };
}

function changingText(overlay: Overlay, frame: Size): Rect[] {
  if (overlay.type !== 'text' || !/\{(frameNumber|timestamp)\}/.test(overlay.content)) return [];
  const widest = Object.entries(VARIABLE_LENGTHS).reduce(
    (text, [variable, length]) => text.replaceAll(variable, '0'.repeat(length)),
    overlay.content,
  );
  const lineWidths = widest.split('\n').map((line) => line.length * GLYPH_WIDTH * overlay.style.fontSize);
  return [placeOverlay(overlay.position, textBox(lineWidths, overlay.style), frame)];
}
