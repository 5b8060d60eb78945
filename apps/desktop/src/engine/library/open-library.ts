import { posix, resolve } from 'node:path';
import type { LibraryCheck } from '@framecap/shared/api/library';
import type { ThumbnailWidth } from '@framecap/shared/api/urls';
import type { LogLine } from '@framecap/shared/model/context';
import type { Frame, FrameFilter } from '@framecap/shared/model/frame';
import type { Surroundings } from '../runtime/surroundings.ts';
import type { Found, FramePage, Place, SearchHit, Timeline } from './browse/answers.ts';
import { locateFrame, pageOfFrames } from './browse/find-frames.ts';
import { search } from './browse/search.ts';
import { selectFrameNumbers } from './browse/select-frames.ts';
import { readTimeline, type TimelinePart } from './browse/timeline.ts';
import { inspectStore } from './check/inspect.ts';
import { surveyStore } from './check/survey.ts';
import { type LogWindow, readLogWindow } from './database/context-rows.ts';
import { toInstant } from './database/session-rows.ts';
import { eraseFrames } from './erase/erase-frames.ts';
import { Trash } from './erase/trash.ts';
import { Layout } from './folder/layout.ts';
import { explainStorageError } from './folder/storage-errors.ts';
import { Thumbnails } from './images/thumbnails.ts';
import { openStore } from './recovery/open-store.ts';
import { StoredLibrary } from './stored-library.ts';

/** How long a gallery waits for `distinct`, before it gets the screens found so far. */
const PATIENCE_MS = 1500;

/** Makes the library if there is none, and recovers it from any crash. The caller sees to it that no other has it open. */
export async function openLibrary(directory: string, surroundings: Surroundings): Promise<OpenLibrary> {
  const layout = new Layout(resolve(directory));
  try {
    return new OpenLibrary(await openStore(layout, surroundings));
  } catch (error) {
    throw explainStorageError(error, layout.root);
  }
}

/** A library, with all that the gallery asks of it. */
export class OpenLibrary extends StoredLibrary {
  readonly #thumbnails = new Thumbnails(this.store);
  readonly #trash = new Trash(this.store, (sessionId) => this.writers.isWriting(sessionId));
  #closing: Promise<void> | undefined;

  async listFrames(sessionId: string, filter: FrameFilter, offset: number, limit: number): Promise<FramePage> {
    if (filter.distinct) await this.screens.compareFor(this.row(sessionId), PATIENCE_MS);
    return pageOfFrames(this.store.index, this.row(sessionId), filter, offset, limit);
  }

  async locateFrame(sessionId: string, filter: FrameFilter, place: Place): Promise<Found> {
    if (filter.distinct) await this.screens.compareFor(this.row(sessionId), PATIENCE_MS);
    return locateFrame(this.store.index, this.row(sessionId), filter, place);
  }

  timeline(sessionId: string, buckets: number, part: TimelinePart = {}): Timeline {
    return readTimeline(this.store.index, this.row(sessionId), buckets, part);
  }

  logsAround(sessionId: string, window: LogWindow): LogLine[] {
    return readLogWindow(this.store.index, this.row(sessionId).key, window);
  }

  search(query: string): SearchHit[] {
    return search(this.store.index, query);
  }

  thumbnail(frame: Frame, width: ThumbnailWidth): Promise<Buffer> {
    return this.#thumbnails.get(frame.sessionId, posix.basename(frame.file), width);
  }

  /** For good, with no undo. Gives their number. */
  async deleteFrames(sessionId: string, filter: FrameFilter): Promise<number> {
    await this.prepareFilter(sessionId, filter);
    const frameNumbers = selectFrameNumbers(this.store.index, this.row(sessionId), filter);
    await eraseFrames(this.store, sessionId, frameNumbers);
    return frameNumbers.length;
  }

  async deleteSessions(sessionIds: string[]): Promise<{ restorableUntil: string }> {
    return { restorableUntil: toInstant(await this.#trash.delete(sessionIds)) };
  }

  restoreSessions(sessionIds: string[]): void {
    this.#trash.restore(sessionIds);
  }

  /** Reads everything, and changes nothing. */
  async check(): Promise<LibraryCheck> {
    return (await inspectStore(this.store, (sessionId) => this.writers.isWriting(sessionId))).report;
  }

  survey(): Promise<LibraryCheck> {
    return surveyStore(this.store);
  }

  override close(): Promise<void> {
    this.#closing ??= this.#trash.empty().then(() => super.close());
    return this.#closing;
  }
}
