import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { blockOf, frameNumberAt, readBlocks, storeBlocks, UNCOMPARED } from '../database/frame-blocks.ts';
import { findSessionRow, type SessionRow, sessionRow, toSession } from '../database/session-rows.ts';
import type { Store } from '../store.ts';
import { type Fingerprint, takeFingerprint } from './fingerprint.ts';
import { ignoredAreas } from './ignored-areas.ts';
import { KnownScreens } from './known-screens.ts';

const FRAMES_PER_STEP = 1024;
const IMAGES_PER_STEP = 16;

interface Run {
  done: Promise<void>;
  patienceOver: Promise<void>;
}

type UncomparedFrame = [number: number, file: string, screenOfImage: number | null];

/** Sorts a session's frames into distinct screens. That means decoding each image, so it is done on demand and kept. */
export class ScreenFinder {
  readonly #store: Store;
  readonly #running = new Map<number, Run>();
  #closed = false;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Resolves once every frame that the session has now is compared. */
  async compareAll(session: SessionRow): Promise<void> {
    // A run that is under way may end short of the latest frames.
    await this.#running.get(session.key)?.done;
    await this.#join(session, 0).done;
  }

  /** Waits only until the run is `patience` milliseconds old. It then goes on, and announces its progress. */
  async compareFor(session: SessionRow, patience: number): Promise<void> {
    const { done, patienceOver } = this.#join(session, patience);
    await Promise.race([done, patienceOver]);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled([...this.#running.values()].map(({ done }) => done));
  }

  #join({ id, key }: SessionRow, patience: number): Run {
    const running = this.#running.get(key);
    if (running) return running;
    const done = this.#run(id).finally(() => this.#running.delete(key));
    done.catch((error) => this.#store.log.warn(`The frames of session ${id} could not be compared`, error));
    const run = { done, patienceOver: sleep(patience, undefined, { ref: false }) };
    this.#running.set(key, run);
    return run;
  }

  async #run(sessionId: string): Promise<void> {
    const { index } = this.#store;
    const session = sessionRow(index, sessionId);
    let next = this.#firstUncompared(session);
    if (next === undefined) return;
    const fingerprintOf = this.#fingerprinter(session);
    const known = new KnownScreens(index, session.key, fingerprintOf);

    while (next !== undefined && this.#isWanted(sessionId)) {
      const { frames, files } = this.#nextStep(session, next);
      const screens = new Map<string, number>();
      const fingerprints: Promise<Fingerprint | null>[] = [];
      for (const [at, file] of files.entries()) {
        // Two at a time, so that thumbnails never wait behind a long queue.
        fingerprints[at] ??= fingerprintOf(file);
        const following = files[at + 1];
        if (following) fingerprints[at + 1] = fingerprintOf(following);
        const fingerprint = await fingerprints[at];
        if (!this.#isWanted(sessionId)) return;
        screens.set(file, await known.identify(file, fingerprint));
      }
      if (!this.#isWanted(sessionId)) return;
      this.#save(sessionId, frames, screens);
      next = frames.at(-1)?.[0];
      await nextTurn();
    }
  }

  #isWanted(sessionId: string): boolean {
    return !this.#closed && findSessionRow(this.#store.index, sessionId)?.deletedAt === null;
  }

  #firstUncompared(session: SessionRow): number | undefined {
    const block = readBlocks(this.#store.index, session).find(({ uncompared }) => uncompared > 0);
    return block && frameNumberAt(block, block.screen.indexOf(UNCOMPARED));
  }

  #nextStep({ key, lastFrame }: SessionRow, from: number): { frames: UncomparedFrame[]; files: string[] } {
    const frames = this.#store.index.tuples<UncomparedFrame>(
      `SELECT f.number, f.file, i.screen FROM frames AS f CROSS JOIN images AS i USING (session, file)
       WHERE f.session = ? AND f.number BETWEEN ? AND ? AND f.screen IS NULL ORDER BY f.number LIMIT ${FRAMES_PER_STEP}`,
      key,
      from,
      lastFrame,
    );
    const files = new Set<string>();
    const full = frames.findIndex(([, file, screen]) => screen === null && files.add(file).size === IMAGES_PER_STEP);
    return { frames: full < 0 ? frames : frames.slice(0, full + 1), files: [...files] };
  }

  #fingerprinter(row: SessionRow): (file: string) => Promise<Fingerprint | null> {
    const { index, layout } = this.#store;
    const session = toSession(index, row);
    return (file) =>
      takeFingerprint(layout.image(row.id, file), (size) => ignoredAreas(session, size)).catch(() => null);
  }

  #save(sessionId: string, frames: UncomparedFrame[], screens: Map<string, number>): void {
    const { index } = this.#store;
    const session = sessionRow(index, sessionId);
    index.transaction(() => {
      for (const [file, screen] of screens) {
        index.run('UPDATE images SET screen = ? WHERE session = ? AND file = ?', screen, session.key, file);
      }
      for (const [number, file, screen] of frames) {
        const sql = 'UPDATE frames SET screen = ? WHERE session = ? AND number = ?';
        index.run(sql, screen ?? screens.get(file), session.key, number);
      }
      storeBlocks(index, session, new Set(frames.map(([number]) => blockOf(number))));
    });
    if (frames.length > 0) this.#store.announceSoon(sessionId);
  }
}
