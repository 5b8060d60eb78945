import { isDeepStrictEqual } from 'node:util';
import {
  changePercent,
  isBlack,
  type SampleGrid,
  type Samples,
  sampleGrid,
  takeSamples,
} from '@framecap/shared/pixels/detection';
import { capturedArea, outputSize, type Rect } from '@framecap/shared/pixels/geometry';
import type { Trigger } from '@framecap/shared/wire/records';
import { renderFrame } from '../../pipeline/frame-renderer.ts';
import type { OverlayPainter } from '../../pipeline/overlays.ts';
import { samePixels } from '../../pipeline/raster.ts';
import type { GrabbedScreen } from '../../pipeline/screen-feed.ts';
import type { CapturePlan } from '../source.ts';
import type { Entry } from './record-writer.ts';

/** A screen, measured. */
export interface Look {
  screen: GrabbedScreen;
  area: Rect;
  samples: Samples;
}

/** Measures screens against the last frame, and turns them into numbered frames. */
export class FrameMaker {
  readonly #plan: CapturePlan;
  readonly #painter: OverlayPainter;
  #latest: Look | null = null;
  #captured: Look | null = null;
  #count = 0;

  constructor(plan: CapturePlan, painter: OverlayPainter) {
    this.#plan = plan;
    this.#painter = painter;
  }

  get count(): number {
    return this.#count;
  }

  /** Null if the region lies outside this screen. */
  look(screen: GrabbedScreen): Look | null {
    if (this.#latest?.screen === screen) return this.#latest;
    const area = capturedArea(this.#plan.options.image, screen, screen.statusBarHeight);
    if (!area) return null;
    this.#latest = { screen, area, samples: takeSamples(this.#gridFor(screen, area), screen.rgba) };
    return this.#latest;
  }

  changeSinceLastFrame(look: Look): number {
    return changePercent(this.#captured?.samples ?? null, look.samples);
  }

  /** Takes the next frame number at once, and encodes in the background. */
  async make(look: Look, trigger: Trigger, time: number): Promise<Entry> {
    const { sessionId, options } = this.#plan;
    const record = {
      type: 'frame',
      time,
      frameNumber: this.#count++,
      ...outputSize(look.area, options.image.scaleResolution),
      format: options.image.format,
      trigger,
      changePercent: this.changeSinceLastFrame(look),
      black: isBlack(look.samples, look.screen.statusBarHeight),
      repeat: this.#repeats(look),
    } as const;
    this.#captured = look;
    if (record.repeat) return { record };
    const stamp = { sessionId, frameNumber: record.frameNumber, time: Math.floor(time) };
    const { image } = await renderFrame(look.screen, look.area, options.image, this.#painter, stamp);
    return { record, body: image };
  }

  #repeats({ screen, area }: Look): boolean {
    const before = this.#captured;
    if (!before || this.#painter.changesEachFrame) return false;
    return isDeepStrictEqual(before.area, area) && samePixels(before.screen, screen, area);
  }

  #gridFor(screen: GrabbedScreen, area: Rect): SampleGrid {
    const grid = this.#latest?.samples.grid;
    const fits = grid?.width === screen.width && grid.height === screen.height;
    if (fits && isDeepStrictEqual(this.#latest?.area, area)) return grid;
    return sampleGrid(this.#plan.options.capture.changeDetection, screen, area);
  }
}
