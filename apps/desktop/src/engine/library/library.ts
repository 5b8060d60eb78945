import type { AppSwitch, LogLine } from '@framecap/shared/model/context';
import type { Frame, FrameFilter } from '@framecap/shared/model/frame';
import type { Gap, Phone, Session, SessionState, SourceKind } from '@framecap/shared/model/session';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import type { SessionRecord } from '@framecap/shared/wire/records';

export interface NewSession {
  id: string;
  name: string;
  source: SourceKind;
  phone: Phone | null;
  options: CaptureOptions;
  /** Whatever the capture must know to rejoin this session after a restart. Stored as JSON. */
  rejoin?: unknown;
}

/** Adds to one session. Calls take effect in the order in which they were made. */
export interface SessionWriter {
  /** The highest record number that is durable. */
  readonly lastSeq: number;
  /** One more than the highest durable frame number, deleted frames included. */
  readonly nextFrameNumber: number;
  /**
   * Resolves once the record, and a frame's file and row, are durable; with the frame if it is one. Callers need not
   * wait between calls: those that overlap share their fsyncs. A record that is already stored is passed over, and one
   * that leaves a hole is refused. After a `STORAGE_ERROR`, go on from `lastSeq`. A `repeat` of an image that the user
   * has deleted is accepted, but is no frame, and gives null.
   */
  append(record: SessionRecord, body?: Uint8Array): Promise<Frame | null>;
  /** For states that no record gives: `stopping`, `disconnected`, and the way back from it. */
  setState(state: SessionState): void;
  setClockOffset(milliseconds: number): void;
  addAppSwitch(change: AppSwitch): void;
  addLogLines(lines: LogLine[]): void;
  /** Waits for pending writes and lets go of the files. The session keeps its state. */
  close(): Promise<void>;
  /** Closes, and ends the session as `interrupted` without using a record number. A later record takes it up again. */
  interrupt(): Promise<void>;
  /** Closes, and removes the session without a trace. */
  discard(): Promise<void>;
}

/** The library as capture, export and import see it. An unknown session or frame is `NOT_FOUND`. */
export interface Library {
  readonly id: string;
  readonly directory: string;
  /** Durable, in state `starting`, and in no list until its `started` record. */
  createSession(session: NewSession): Promise<SessionWriter>;
  /** Goes on with a stored session. A frame may follow `stopped` only in a session of stills. */
  continueSession(sessionId: string): Promise<SessionWriter>;
  /** Agent sessions with no `stopped` record, whether `disconnected` or still `starting`. */
  unfinishedSessions(): { session: Session; rejoin: unknown }[];
  /** True also for a session that is starting, or deleted but restorable. */
  hasSession(sessionId: string): boolean;
  listSessions(): Session[];
  getSession(sessionId: string): Session;
  updateSession(sessionId: string, changes: Partial<Pick<Session, 'name' | 'tags' | 'note'>>): Session;
  /** Await this before using a filter with `distinct`, which otherwise passes only frames that were compared so far. */
  prepareFilter(sessionId: string, filter: FrameFilter): Promise<void>;
  countFrames(sessionId: string, filter: FrameFilter): number;
  /** In order, read in pages: memory stays flat, and the caller may await between frames. */
  frames(sessionId: string, filter: FrameFilter): Iterable<Frame>;
  getFrame(sessionId: string, frameNumber: number): Frame;
  updateFrame(sessionId: string, frameNumber: number, changes: Partial<Pick<Frame, 'starred' | 'note'>>): Frame;
  /** The absolute path of a frame's image, which is always inside the library. */
  pathOf(frame: Frame): string;
  gaps(sessionId: string): Gap[];
  appSwitches(sessionId: string): AppSwitch[];
  /** In order, read in pages. */
  logLines(sessionId: string): Iterable<LogLine>;
  freeBytes(): Promise<number>;
  close(): Promise<void>;
}
