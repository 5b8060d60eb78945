import { invalidOptions } from '@framecap/shared/options/problems';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import { capturedArea, fitWithin, outputSize, type Rect, type Size } from '@framecap/shared/pixels/geometry';
import type { OverlayPainter } from './overlays.ts';
import { cropAndScale, encode, imageOf } from './raster.ts';
import type { GrabbedScreen } from './screen-feed.ts';
import type { FrameStamp } from './text-overlay.ts';

export interface RenderedFrame extends Size {
  image: Buffer;
  overlays: (Rect | null)[];
}

const PREVIEW_SIDE = 960;
const PREVIEW_QUALITY = 75;

/** The captured area, for a start that must be refused if there is none. */
export function requireArea({ image }: CaptureOptions, screen: GrabbedScreen): Rect {
  const area = capturedArea(image, screen, screen.statusBarHeight);
  if (area) return area;
  const size = `${screen.width}×${screen.height}`;
  const where = image.excludeStatusBar ? `on the ${size} screen below its status bar` : `on the ${size} screen`;
  throw invalidOptions([
    { path: 'image.region', message: `No part of the region lies ${where}. Move it onto the screen.` },
  ]);
}

/** Crops, scales, draws the overlays and encodes, in that order. */
export async function renderFrame(
  screen: GrabbedScreen,
  area: Rect,
  { format, quality, scaleResolution }: CaptureOptions['image'],
  painter: OverlayPainter,
  stamp: FrameStamp,
): Promise<RenderedFrame> {
  const size = outputSize(area, scaleResolution);
  const scaled = cropAndScale(screen, area, size);
  if (painter.isEmpty) return { ...size, image: await encode(scaled, format, quality), overlays: [] };
  const frame = { ...size, rgba: await scaled.raw().toBuffer() };
  const overlays = await painter.paint(frame, stamp);
  return { ...size, image: await encode(imageOf(frame), format, quality), overlays };
}

/** A small JPEG of part of the screen, to be shown and not stored. */
export function renderPreview(screen: GrabbedScreen, area: Rect): Promise<Buffer> {
  return encode(cropAndScale(screen, area, fitWithin(area, PREVIEW_SIDE)), 'jpeg', PREVIEW_QUALITY);
}
