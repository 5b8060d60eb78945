import type { CaptureOptions } from '@framecap/shared/options/schema';
import { capturedArea } from '@framecap/shared/pixels/geometry';
import type { Clock } from '../../pipeline/clock.ts';
import { renderPreview } from '../../pipeline/frame-renderer.ts';
import { samePixels } from '../../pipeline/raster.ts';
import type { GrabbedScreen, ScreenFeed } from '../../pipeline/screen-feed.ts';
import type { CaptureSink } from '../source.ts';

const LEAST_PERIOD_MS = 200;

export interface PreviewParts {
  image: CaptureOptions['image'];
  feed: ScreenFeed;
  clock: Clock;
  sink: CaptureSink;
  signal: AbortSignal;
  /** When the session will next look at the screen by itself. */
  nextTick(): number;
}

/** While someone watches, shows what changes between frames. It skips rather than lags, and never holds up a frame. */
export class LivePreview {
  readonly #parts: PreviewParts;
  #cancel: (() => void) | null = null;
  #shown: { screen: GrabbedScreen; time: number } | null = null;
  #grabbing = false;
  #rendering = false;
  #grabMs = 0;

  constructor(parts: PreviewParts) {
    this.#parts = parts;
  }

  setWatched(watched: boolean): void {
    this.#cancel?.();
    this.#cancel = null;
    if (watched) this.#schedule();
  }

  frameShows(screen: GrabbedScreen, time: number): void {
    this.#shown = { screen, time };
  }

  /** Shows a screen that became no frame, if it is news. */
  offer(screen: GrabbedScreen, time: number): void {
    const { image, sink } = this.#parts;
    const area = capturedArea(image, screen, screen.statusBarHeight);
    if (!this.#cancel || this.#rendering || !area) return;
    const before = this.#shown;
    if (before && (time - before.time < LEAST_PERIOD_MS || samePixels(before.screen, screen, area))) return;
    const shown = { screen, time };
    this.#shown = shown;
    this.#rendering = true;
    renderPreview(screen, area)
      .then((jpeg) => {
        if (this.#cancel && this.#shown === shown) sink.preview(Math.floor(time), jpeg);
      })
      // The same fault will meet the next frame, where it is recorded.
      .catch(() => undefined)
      .finally(() => {
        this.#rendering = false;
      });
  }

  #schedule(): void {
    const { clock, feed } = this.#parts;
    this.#cancel = clock.at(clock.now() + feed.previewPeriod, () => {
      this.#schedule();
      void this.#peek();
    });
  }

  async #peek(): Promise<void> {
    const { clock, feed, signal, nextTick } = this.#parts;
    const time = clock.now();
    if (this.#grabbing || !feed.hasRoom() || nextTick() - time < Math.max(this.#grabMs, LEAST_PERIOD_MS)) return;
    this.#grabbing = true;
    // Ticks record why the screen cannot be read. A preview has nothing to add.
    const screen = await feed.grab(signal).catch(() => null);
    this.#grabbing = false;
    if (!screen) return;
    this.#grabMs = clock.now() - time;
    this.offer(screen, time);
  }
}
