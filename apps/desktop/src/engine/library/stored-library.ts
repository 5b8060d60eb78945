import { statfs } from 'node:fs/promises';
import { posix } from 'node:path';
import type { AppSwitch, LogLine } from '@framecap/shared/model/context';
import type { Frame, FrameFilter } from '@framecap/shared/model/frame';
import type { Gap, Session } from '@framecap/shared/model/session';
import { selectFrameNumbers, selectFrames } from './browse/select-frames.ts';
import { readAppSwitches, readGaps, readLogLines } from './database/context-rows.ts';
import { readFrame, readFrames } from './database/frame-rows.ts';
import { allSessionRows, findSessionRow, liveSessionRow, type SessionRow, toSession } from './database/session-rows.ts';
import { Writers } from './ingest/writers.ts';
import type { Entry } from './journal/entries.ts';
import type { Library, NewSession, SessionWriter } from './library.ts';
import { ScreenFinder } from './screens/screen-finder.ts';
import type { Store } from './store.ts';

const FRAMES_PER_PAGE = 500;

/** What capture, export and import use of a library. */
export class StoredLibrary implements Library {
  readonly id: string;
  readonly directory: string;
  protected readonly store: Store;
  protected readonly writers: Writers;
  protected readonly screens: ScreenFinder;

  constructor(store: Store) {
    this.id = store.libraryId;
    this.directory = store.layout.root;
    this.store = store;
    this.writers = new Writers(store);
    this.screens = new ScreenFinder(store);
  }

  createSession(session: NewSession): Promise<SessionWriter> {
    return this.writers.create(session).catch((error) => Promise.reject(this.store.explain(error)));
  }

  continueSession(sessionId: string): Promise<SessionWriter> {
    return this.writers.open(sessionId).catch((error) => Promise.reject(this.store.explain(error)));
  }

  unfinishedSessions(): { session: Session; rejoin: unknown }[] {
    return allSessionRows(this.store.index)
      .filter((row) => row.source === 'agent' && row.endedAt === null && row.state !== 'interrupted')
      .filter((row) => row.deletedAt === null)
      .map((row) => ({ session: toSession(this.store.index, row), rejoin: JSON.parse(row.rejoin) }));
  }

  hasSession(sessionId: string): boolean {
    return findSessionRow(this.store.index, sessionId) !== undefined;
  }

  listSessions(): Session[] {
    return allSessionRows(this.store.index)
      .filter((row) => row.startedAt !== null && row.deletedAt === null)
      .map((row) => toSession(this.store.index, row));
  }

  getSession(sessionId: string): Session {
    return toSession(this.store.index, this.row(sessionId));
  }

  updateSession(sessionId: string, { name, tags, note }: Partial<Pick<Session, 'name' | 'tags' | 'note'>>): Session {
    this.#edit(this.row(sessionId), { type: 'editSession', name, tags: tags && [...new Set(tags)], note });
    return this.getSession(sessionId);
  }

  async prepareFilter(sessionId: string, filter: FrameFilter): Promise<void> {
    if (filter.distinct) await this.screens.compareAll(this.row(sessionId));
  }

  countFrames(sessionId: string, filter: FrameFilter): number {
    let count = 0;
    for (const { rows } of selectFrames(this.store.index, this.row(sessionId), filter)) count += rows.length;
    return count;
  }

  *frames(sessionId: string, filter: FrameFilter): Iterable<Frame> {
    const numbers = selectFrameNumbers(this.store.index, this.row(sessionId), filter);
    for (let start = 0; start < numbers.length; start += FRAMES_PER_PAGE) {
      yield* readFrames(this.store.index, this.row(sessionId), numbers.slice(start, start + FRAMES_PER_PAGE));
    }
  }

  getFrame(sessionId: string, frameNumber: number): Frame {
    return readFrame(this.store.index, this.row(sessionId), frameNumber);
  }

  updateFrame(sessionId: string, frameNumber: number, changes: Partial<Pick<Frame, 'starred' | 'note'>>): Frame {
    const frame = this.getFrame(sessionId, frameNumber);
    const { starred = frame.starred, note = frame.note } = changes;
    if (starred === frame.starred && note === frame.note) return frame;
    this.#edit(this.row(sessionId), { type: 'editFrame', frameNumber, starred: changes.starred, note: changes.note });
    return this.getFrame(sessionId, frameNumber);
  }

  pathOf(frame: Frame): string {
    return this.store.layout.image(frame.sessionId, posix.basename(frame.file));
  }

  gaps(sessionId: string): Gap[] {
    return readGaps(this.store.index, this.row(sessionId).key);
  }

  appSwitches(sessionId: string): AppSwitch[] {
    return readAppSwitches(this.store.index, this.row(sessionId).key);
  }

  logLines(sessionId: string): Iterable<LogLine> {
    return readLogLines(this.store.index, this.row(sessionId).key);
  }

  async freeBytes(): Promise<number> {
    const { bavail, bsize } = await statfs(this.directory);
    return bavail * bsize;
  }

  async close(): Promise<void> {
    await Promise.all([this.writers.close(), this.screens.close()]);
    await this.store.close();
  }

  protected row(sessionId: string): SessionRow {
    return liveSessionRow(this.store.index, sessionId);
  }

  #edit({ id }: SessionRow, entry: Entry): void {
    try {
      this.store.journal(id).appendNow(entry);
    } catch (error) {
      throw this.store.explain(error);
    }
    this.store.announce(id);
  }
}
