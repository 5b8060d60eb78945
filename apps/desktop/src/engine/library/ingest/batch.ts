import { hash } from 'node:crypto';
import { FramecapError } from '@framecap/shared/errors';
import type { FrameRecord, SessionRecord } from '@framecap/shared/wire/records';
import { imageByFile, imageByHash, type StoredImage } from '../database/frame-rows.ts';
import type { Index } from '../database/index-database.ts';
import type { SessionRow } from '../database/session-rows.ts';
import { imageFileName } from '../folder/layout.ts';
import type { Entry } from '../journal/entries.ts';

export interface NewImage extends StoredImage {
  content: Uint8Array;
}

/** Works out what a run of records adds to a session: journal entries, and images that it does not have yet. */
export class Batch {
  readonly entries: Entry[] = [];
  readonly images: NewImage[] = [];
  readonly #index: Index;
  /** A copy, moved on by each record. */
  readonly #session: SessionRow;

  constructor(index: Index, session: SessionRow) {
    this.#index = index;
    this.#session = { ...session, endedAt: session.abandoned ? null : session.endedAt };
  }

  get lastSeq(): number {
    return this.#session.lastSeq;
  }

  /** False for a record that the session already has. Throws, and adds nothing, for one that cannot come next. */
  add(record: SessionRecord, body: Uint8Array | undefined): boolean {
    const session = this.#session;
    if (record.sessionId !== session.id) throw refusal(record, 'belongs to another session');
    if (record.seq <= session.lastSeq) return false;
    if (record.seq > session.lastSeq + 1) throw refusal(record, `came before record ${session.lastSeq + 1}`);
    if (record.type === 'started' && session.startedAt !== null) throw refusal(record, 'starts the session again');
    if (record.type === 'frame' && session.startedAt === null) throw refusal(record, 'came before the start');
    if (session.endedAt !== null && session.source !== 'stills') throw refusal(record, 'came after the end');

    this.entries.push(this.#toEntry(record, body));
    session.lastSeq = record.seq;
    if (record.type === 'started') session.startedAt = record.time;
    if (record.type === 'stopped') session.endedAt = record.time;
    return true;
  }

  #toEntry(record: SessionRecord, body: Uint8Array | undefined): Entry {
    if (record.type === 'frame') return this.#toFrameEntry(record, body);
    const { sessionId: _sessionId, ...entry } = record;
    if (entry.type !== 'storageWarning' && entry.type !== 'overlayError' && entry.type !== 'error') return entry;
    const { seq, time, ...detail } = entry;
    return { type: 'notice', seq, time, detail };
  }

  #toFrameEntry(record: FrameRecord, body: Uint8Array | undefined): Entry {
    const session = this.#session;
    const { seq, time, frameNumber, width, height, trigger, changePercent, black } = record;
    if (frameNumber <= session.lastFrame) throw refusal(record, `has frame ${frameNumber} after ${session.lastFrame}`);

    const image = record.repeat ? this.#repeatedImage(record) : this.#imageOf(record, body);
    session.lastFrame = frameNumber;
    session.lastFile = image.file;
    // The user erased this very image a moment ago, so its repeats are erased with it.
    if (image.sha256 === undefined) return { type: 'erasedFrame', seq, time, frameNumber, file: image.file };
    const { file, sha256, bytes } = image;
    return { type: 'frame', seq, time, frameNumber, file, sha256, bytes, width, height, trigger, changePercent, black };
  }

  #repeatedImage(record: FrameRecord): StoredImage | { file: string; sha256?: undefined } {
    const { key, lastFile: file } = this.#session;
    if (file === null) throw refusal(record, 'repeats a frame, but is the first');
    return this.images.find((image) => image.file === file) ?? imageByFile(this.#index, key, file) ?? { file };
  }

  #imageOf(record: FrameRecord, content: Uint8Array | undefined): StoredImage {
    if (!content?.length) throw refusal(record, 'is a frame with no image');
    const sha256 = hash('sha256', content);
    const known =
      this.images.find((image) => image.sha256 === sha256) ?? imageByHash(this.#index, this.#session.key, sha256);
    if (known) return known;
    const image = { file: imageFileName(record.frameNumber, record.format), sha256, bytes: content.length, content };
    this.images.push(image);
    return image;
  }
}

function refusal(record: SessionRecord, fault: string): FramecapError {
  return new FramecapError('BAD_REQUEST', `Record ${record.seq} (${record.type}) ${fault}, so it was not stored.`);
}
