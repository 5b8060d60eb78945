import { mkdirSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { ThumbnailWidth } from '@framecap/shared/api/urls';
import { imageByFile } from '../database/frame-rows.ts';
import { findSessionRow } from '../database/session-rows.ts';
import { PRIVATE_FILE, PRIVATE_FOLDER } from '../folder/durable-files.ts';
import type { Store } from '../store.ts';
import { withImage } from './decode.ts';

const QUALITY = 82;
/** A long scrolling screenshot gets a narrower thumbnail, rather than a huge one. */
const MAX_ASPECT = 4;
const END_OF_JPEG = Buffer.from([0xff, 0xd9]);

/** Makes each thumbnail when it is first asked for, and keeps it on the disk. */
export class Thumbnails {
  readonly #store: Store;
  readonly #loading = new Map<string, Promise<Buffer>>();

  constructor(store: Store) {
    this.#store = store;
  }

  get(sessionId: string, file: string, width: ThumbnailWidth): Promise<Buffer> {
    const path = this.#store.layout.thumbnail(sessionId, file, width);
    const loading =
      this.#loading.get(path) ?? this.#load(sessionId, file, width, path).finally(() => this.#loading.delete(path));
    this.#loading.set(path, loading);
    return loading;
  }

  async #load(sessionId: string, file: string, width: number, path: string): Promise<Buffer> {
    const kept = await readFile(path).catch(() => null);
    // Thumbnails are not flushed, so a crash may have cut one short.
    if (kept?.subarray(-END_OF_JPEG.length).equals(END_OF_JPEG)) return kept;
    const thumbnail = await withImage(this.#store.layout.image(sessionId, file), (image) =>
      image
        .resize(width, width * MAX_ASPECT, { fit: 'inside', withoutEnlargement: true })
        .flatten({ background: 'white' })
        .jpeg({ quality: QUALITY, chromaSubsampling: '4:4:4', optimiseCoding: false })
        .toBuffer(),
    );
    this.#keep(sessionId, file, path, thumbnail);
    return thumbnail;
  }

  /** Looks and writes in one go, so that an erasure cannot come between and leave the thumbnail behind. */
  #keep(sessionId: string, file: string, path: string, thumbnail: Buffer): void {
    const { index, layout, log } = this.#store;
    try {
      const session = findSessionRow(index, sessionId);
      if (session?.deletedAt !== null || !imageByFile(index, session.key, file)) return;
      mkdirSync(layout.sessionThumbnails(sessionId), { recursive: true, mode: PRIVATE_FOLDER });
      writeFileSync(path, thumbnail, { mode: PRIVATE_FILE });
    } catch (error) {
      log.warn('A thumbnail could not be kept', error);
    }
  }
}
