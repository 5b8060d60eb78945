import QuickLRU from 'quick-lru';
import type { Index } from '../database/index-database.ts';
import { type Fingerprint, showSameScreen, sketchDistance, sketchOf } from './fingerprint.ts';

/** If the match is not among the nearest few, the frame counts as new: too many screens is the safe mistake. */
const CANDIDATES = 4;
const CACHED_FINGERPRINTS = 24;

interface KnownScreen {
  id: number;
  /** The first image that showed it. Comparing with that one, not the latest, is what lets slow drift add up. */
  file: string;
  sketch: Uint8Array;
}

/** The distinct screens that one session has shown so far. */
export class KnownScreens {
  readonly #index: Index;
  readonly #session: number;
  readonly #fingerprintOf: (file: string) => Promise<Fingerprint | null>;
  readonly #screens: KnownScreen[];
  readonly #cache = new QuickLRU<string, Fingerprint>({ maxSize: CACHED_FINGERPRINTS });

  constructor(index: Index, session: number, fingerprintOf: (file: string) => Promise<Fingerprint | null>) {
    this.#index = index;
    this.#session = session;
    this.#fingerprintOf = fingerprintOf;
    this.#screens = index.all<KnownScreen>(
      'SELECT id, file, sketch FROM screens WHERE session = ? ORDER BY id',
      session,
    );
  }

  /** The screen that an image shows, which is added if it is new. An image that cannot be read is one of its own. */
  async identify(file: string, fingerprint: Fingerprint | null): Promise<number> {
    if (!fingerprint) return this.#add(file, new Uint8Array());
    const sketch = sketchOf(fingerprint);
    for (const screen of this.#nearest(sketch)) {
      const known = this.#cache.get(screen.file) ?? (await this.#fingerprintOf(screen.file));
      if (!known) continue;
      this.#cache.set(screen.file, known);
      if (showSameScreen(known, fingerprint)) return screen.id;
    }
    this.#cache.set(file, fingerprint);
    return this.#add(file, sketch);
  }

  #nearest(sketch: Uint8Array): KnownScreen[] {
    const near: { screen: KnownScreen; distance: number }[] = [];
    for (const screen of this.#screens) {
      const distance = screen.sketch.length === sketch.length ? sketchDistance(sketch, screen.sketch) : Infinity;
      if (distance < Infinity) near.push({ screen, distance });
    }
    near.sort((a, b) => a.distance - b.distance);
    return near.slice(0, CANDIDATES).map(({ screen }) => screen);
  }

  #add(file: string, sketch: Uint8Array): number {
    // An image that was erased while it was being decoded must leave no sketch behind.
    const { lastInsertRowid } = this.#index.run(
      `INSERT INTO screens (session, file, sketch) VALUES (@session, @file,
         iif(EXISTS (SELECT 1 FROM images WHERE session = @session AND file = @file), @sketch, x''))`,
      { session: this.#session, file, sketch },
    );
    const id = Number(lastInsertRowid);
    this.#screens.push({ id, file, sketch });
    return id;
  }
}
