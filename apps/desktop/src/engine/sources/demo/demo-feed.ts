import { isDeepStrictEqual } from 'node:util';
import type { Clock } from '../../pipeline/clock.ts';
import type { GrabbedScreen, ScreenFeed } from '../../pipeline/screen-feed.ts';
import { drawScreen } from './draw-screen.ts';
import type { Scene } from './scene.ts';
import { STORY } from './story.ts';

/** Plays the story from the first grab on, drawing only when the scene or the minute has changed. */
export class DemoFeed implements ScreenFeed {
  readonly previewPeriod = 200;
  readonly #clock: Clock;
  #origin: number | null = null;
  #latest: { scene: Scene; minute: number; screen: GrabbedScreen } | null = null;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  hasRoom(): boolean {
    return true;
  }

  async grab(): Promise<GrabbedScreen> {
    const now = this.#clock.now();
    const scene = STORY.sceneAt(now - (this.#origin ?? now));
    const minute = Math.floor(now / 60_000);
    if (this.#latest?.minute !== minute || !isDeepStrictEqual(this.#latest.scene, scene)) {
      this.#latest = { scene, minute, screen: drawScreen(scene, new Date(now)) };
    }
    // The first drawing loads the fonts, which should not eat into the story.
    this.#origin ??= this.#clock.now();
    return this.#latest.screen;
  }

  async close(): Promise<void> {}
}
