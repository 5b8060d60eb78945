import { FIELDS } from '@framecap/shared/options/fields';
import type { Overlay, Position, Region } from '@framecap/shared/options/schema';
import { type Rect, round, type Size } from '@framecap/shared/pixels/geometry';

/** What is dragged: the whole box, or the edges that a compass direction names. */
export type Grip = 'move' | 'n' | 'ne' | 'e' | 'se' | 's' | 'sw' | 'w' | 'nw';

export interface Point {
  x: number;
  y: number;
}

const FONT_SIZE = FIELDS['overlays.*.style.fontSize'];

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Five decimals name any pixel of the largest screen. */
const tidy = (fraction: number): number => Number(fraction.toFixed(5));

/** The box after a drag: whole pixels, inside the bounds, and never turned inside out. */
export function dragRect(rect: Rect, grip: Grip, by: Point, bounds: Size): Rect {
  const along = (start: number, length: number, delta: number, side: number, edges: string): [number, number] => {
    if (grip === 'move') return [clamp(round(start + delta), 0, side - length), length];
    const end = start + length;
    const from = grip.includes(edges.charAt(0)) ? clamp(round(start + delta), 0, end - 1) : start;
    const to = grip.includes(edges.charAt(1)) ? clamp(round(end + delta), start + 1, side) : end;
    return [from, to - from];
  };
  const [x, width] = along(rect.x, rect.width, by.x, bounds.width, 'we');
  const [y, height] = along(rect.y, rect.height, by.y, bounds.height, 'ns');
  return { x, y, width, height };
}

/** The box grown or shrunk from its top-left corner, in its own proportions. */
export function scaleRect(rect: Rect, by: Point, bounds: Size): Rect {
  const wanted = 1 + (Math.abs(by.x) >= Math.abs(by.y) ? by.x / rect.width : by.y / rect.height);
  const most = Math.min(bounds.width / rect.width, bounds.height / rect.height);
  const factor = clamp(wanted, 4 / Math.min(rect.width, rect.height), Math.max(1, most));
  return { ...rect, width: round(rect.width * factor), height: round(rect.height * factor) };
}

export function rectBetween(a: Point, b: Point, bounds: Size): Rect {
  const along = (from: number, to: number, side: number): [number, number] => {
    const start = clamp(round(Math.min(from, to)), 0, side - 1);
    return [start, clamp(round(Math.max(from, to)), start + 1, side) - start];
  };
  const [x, width] = along(a.x, b.x, bounds.width);
  const [y, height] = along(a.y, b.y, bounds.height);
  return { x, y, width, height };
}

/** The region that covers exactly these pixels of the screen. */
export function regionOf(rect: Rect, screen: Size, unit: Region['unit']): Region {
  if (unit === 'pixels') return { x: rect.x, y: rect.y, width: rect.width, height: rect.height, unit };
  const { x, y } = pointOf(rect, screen, unit);
  const end = pointOf({ x: rect.x + rect.width, y: rect.y + rect.height }, screen, unit);
  return { x, y, width: tidy(end.x - x), height: tidy(end.y - y), unit };
}

export function pointOf({ x, y }: Point, frame: Size, unit: Region['unit']): Exclude<Position, string> {
  return unit === 'pixels' ? { x, y, unit } : { x: tidy(x / frame.width), y: tidy(y / frame.height), unit };
}

/** The overlay whose box was `from`, moved or resized to `to`. Text is resized through its font. */
export function reshapeOverlay(overlay: Overlay, from: Rect, to: Rect, frame: Size): Overlay {
  if (to.width === from.width && to.height === from.height) {
    const unit = typeof overlay.position === 'object' ? overlay.position.unit : 'percentage';
    return { ...overlay, position: pointOf(to, frame, unit) };
  }
  if (overlay.type === 'image') return { ...overlay, size: { width: to.width, height: to.height } };
  // A field that was emptied stands for its default.
  const { fontSize = FONT_SIZE.default } = overlay.style;
  const grown = to.width > from.width || to.height > from.height;
  // Rounded away from the old size, so that the smallest step still counts.
  const scaled = (grown ? Math.ceil : Math.floor)((fontSize * to.width) / from.width);
  return { ...overlay, style: { ...overlay.style, fontSize: clamp(scaled, FONT_SIZE.min, FONT_SIZE.max) } };
}
