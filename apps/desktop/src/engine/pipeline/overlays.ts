import { messageOf } from '@framecap/shared/errors';
import type { CaptureOptions, ImageOverlay, Overlay } from '@framecap/shared/options/schema';
import { placeOverlay, type Rect, round } from '@framecap/shared/pixels/geometry';
import { createCanvas, type Image, loadImage } from '@napi-rs/canvas';
import { type Raster, rowsOf } from './raster.ts';
import { changesEachFrame, type Drawing, type FrameStamp, layOutText } from './text-overlay.ts';

/** An image source turned into PNG bytes, or the reason why it could not be. */
export type ResolvedImage = { png: Uint8Array } | { error: string };

export interface OverlayPlan {
  options: CaptureOptions;
  images: ReadonlyMap<string, ResolvedImage>;
}

export interface OverlayFailure {
  overlayIndex: number;
  overlayType: Overlay['type'];
  message: string;
}

/** Draws a session's overlays. One that fails is reported once, and left out from then on. */
export class OverlayPainter {
  readonly #overlays: Overlay[];
  readonly #images: OverlayPlan['images'];
  readonly #onFailure: (failure: OverlayFailure) => void;
  readonly #failed = new Set<number>();
  readonly #cache = new Map<string, Image>();
  #cacheRoom: number;

  constructor({ options, images }: OverlayPlan, onFailure: (failure: OverlayFailure) => void) {
    this.#overlays = options.overlays;
    this.#images = images;
    this.#onFailure = onFailure;
    this.#cacheRoom = options.performance.overlayCacheSize;
  }

  get isEmpty(): boolean {
    return this.#overlays.length === 0;
  }

  get changesEachFrame(): boolean {
    return this.#overlays.some((overlay) => overlay.type === 'text' && changesEachFrame(overlay));
  }

  /** Paints into the frame, and tells where each overlay went. */
  async paint(frame: Raster, stamp: FrameStamp): Promise<(Rect | null)[]> {
    const places: (Rect | null)[] = this.#overlays.map(() => null);
    for (const [index, overlay] of this.#overlays.entries()) {
      if (this.#failed.has(index)) continue;
      try {
        const drawing = overlay.type === 'text' ? layOutText(overlay, stamp) : await this.#layOutImage(overlay);
        const place = placeOverlay(overlay.position, drawing, frame);
        drawOnto(frame, place, drawing);
        places[index] = place;
      } catch (error) {
        // Frames are painted side by side, so another may have met the same fault meanwhile.
        if (!this.#failed.has(index)) {
          this.#onFailure({ overlayIndex: index, overlayType: overlay.type, message: messageOf(error) });
        }
        this.#failed.add(index);
      }
    }
    return places;
  }

  async #layOutImage({ source, size, opacity }: ImageOverlay): Promise<Drawing> {
    const image = this.#cache.get(source) ?? (await this.#decode(source));
    const { width, height } = size ?? image;
    return {
      width,
      height,
      draw(context) {
        context.globalAlpha = round(opacity * 255) / 255;
        context.drawImage(image, 0, 0, width, height);
      },
    };
  }

  async #decode(source: string): Promise<Image> {
    const resolved = this.#images.get(source) ?? { error: `The image ${source} was not sent with the session.` };
    if ('error' in resolved) throw new Error(resolved.error);
    const image = await loadImage(resolved.png);
    const bytes = image.width * image.height * 4;
    if (bytes <= this.#cacheRoom && !this.#cache.has(source)) {
      this.#cache.set(source, image);
      this.#cacheRoom -= bytes;
    }
    return image;
  }
}

/** Only the pixels under the overlay pass through Skia, which blends them as it does on the phone. */
function drawOnto(frame: Raster, place: Rect, drawing: Drawing): void {
  const width = Math.min(place.width, frame.width);
  const height = Math.min(place.height, frame.height);
  if (width === 0 || height === 0) return;
  const rows = [...rowsOf(frame, { ...place, width, height })];
  const context = createCanvas(width, height).getContext('2d');
  const under = context.createImageData(width, height);
  for (const [y, row] of rows.entries()) under.data.set(row, y * row.length);
  context.putImageData(under, 0, 0);
  drawing.draw(context);
  const { data } = context.getImageData(0, 0, width, height);
  for (const [y, row] of rows.entries()) row.set(data.subarray(y * row.length, (y + 1) * row.length));
}
