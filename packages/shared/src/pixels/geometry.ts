import type { CaptureOptions, Position, Region, TextOverlay } from '../options/schema.ts';

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Size {
  x: number;
  y: number;
}

export const CORNER_MARGIN = 10;

/** Spelled out so that it is the same, to the last bit, as the agent's. */
export const round = (value: number): number => Math.floor(value + 0.5);

/** The pixels of the screen that a region covers, or null if it covers none. */
export function regionRect(region: Region, screen: Size): Rect | null {
  const span = region.unit === 'pixels' ? pixelSpan : fractionSpan;
  const [x, right] = span(region.x, region.width, screen.width);
  const [y, bottom] = span(region.y, region.height, screen.height);
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : null;
}

function pixelSpan(start: number, length: number, side: number): [number, number] {
  return [start, Math.min(side, start + length)];
}

function fractionSpan(start: number, length: number, side: number): [number, number] {
  const from = Math.min(round(start * side), side - 1);
  return [from, Math.max(from + 1, Math.min(side, round((start + length) * side)))];
}

/** The part of the screen that becomes the frame, or null if nothing is left. */
export function capturedArea(
  image: Pick<CaptureOptions['image'], 'region' | 'excludeStatusBar'>,
  screen: Size,
  statusBarHeight: number,
): Rect | null {
  const area = image.region
    ? regionRect(image.region, screen)
    : { x: 0, y: 0, width: screen.width, height: screen.height };
  if (!area || !image.excludeStatusBar) return area;
  const y = Math.max(area.y, statusBarHeight);
  const height = area.y + area.height - y;
  return height > 0 ? { ...area, y, height } : null;
}

export function outputSize({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, round(width * scale)), height: Math.max(1, round(height * scale)) };
}

/** Shrinks a size, never enlarging it, until its longer side is at most `longest`. */
export function fitWithin(size: Size, longest: number): Size {
  return outputSize(size, Math.min(1, longest / Math.max(size.width, size.height)));
}

/** Where an overlay goes. One that is larger than the frame starts at its edge and overhangs the other. */
export function placeOverlay(position: Position, overlay: Size, frame: Size): Rect {
  const place = (axis: 'x' | 'y', side: number, length: number): number => {
    const room = side - length;
    return Math.max(0, Math.min(room, wantedOffset(position, axis, side, room)));
  };
  const { width, height } = overlay;
  return { x: place('x', frame.width, width), y: place('y', frame.height, height), width, height };
}

function wantedOffset(position: Position, axis: 'x' | 'y', side: number, room: number): number {
  if (typeof position === 'object') return position.unit === 'pixels' ? position[axis] : round(position[axis] * side);
  if (position === 'center') return Math.floor(room / 2);
  return position.includes(axis === 'x' ? 'left' : 'top') ? CORNER_MARGIN : room - CORNER_MARGIN;
}

/** The box around lines of the given widths. `baseline` is measured from the top of a line. */
export function textBox(
  lineWidths: number[],
  { fontSize, padding }: Pick<TextOverlay['style'], 'fontSize' | 'padding'>,
): Size & { lineHeight: number; baseline: number } {
  const lineHeight = Math.ceil(1.2 * fontSize);
  return {
    width: Math.ceil(Math.max(0, ...lineWidths)) + 2 * padding,
    height: lineHeight * lineWidths.length + 2 * padding,
    lineHeight,
    baseline: round(0.95 * fontSize),
  };
}
