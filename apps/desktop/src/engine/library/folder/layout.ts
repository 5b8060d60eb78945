import { join } from 'node:path';
import type { ImageFormat } from '@framecap/shared/wire/records';

export const JOURNAL_FILE = 'journal.jsonl';
export const SESSION_ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
export const IMAGE_FILE = /^\d{6,16}\.(jpg|png)$/;

/** Where everything lies in a library. Only checked session ids and names made here become paths. */
export class Layout {
  readonly root: string;
  readonly identity: string;
  readonly index: string;
  readonly sessions: string;
  readonly thumbnails: string;
  readonly setAside: string;
  readonly reserve: string;

  constructor(root: string) {
    this.root = root;
    this.identity = join(root, 'library.json');
    this.index = join(root, 'index.sqlite');
    this.sessions = join(root, 'sessions');
    this.thumbnails = join(root, 'thumbnails');
    this.setAside = join(root, 'set-aside');
    this.reserve = join(root, 'reserve');
  }

  session(sessionId: string): string {
    return join(this.sessions, checked(sessionId, SESSION_ID));
  }

  journal(sessionId: string): string {
    return join(this.session(sessionId), JOURNAL_FILE);
  }

  /** A journal is rewritten under this name, then renamed into place. */
  journalDraft(sessionId: string): string {
    return `${this.journal(sessionId)}.draft`;
  }

  image(sessionId: string, file: string): string {
    return join(this.session(sessionId), checked(file, IMAGE_FILE));
  }

  sessionThumbnails(sessionId: string): string {
    return join(this.thumbnails, checked(sessionId, SESSION_ID));
  }

  thumbnail(sessionId: string, file: string, width: number): string {
    return join(this.sessionThumbnails(sessionId), `${frameNumberOfFile(file)}-${width}.jpg`);
  }
}

/** An image is named after the first frame that showed it. */
export function imageFileName(frameNumber: number, format: ImageFormat): string {
  return `${String(frameNumber).padStart(6, '0')}.${format === 'png' ? 'png' : 'jpg'}`;
}

export const frameNumberOfFile = (file: string): number => Number.parseInt(file, 10);
export const formatOfFile = (file: string): ImageFormat => (file.endsWith('.png') ? 'png' : 'jpeg');
export const relativeImagePath = (sessionId: string, file: string): string => `sessions/${sessionId}/${file}`;

function checked(name: string, pattern: RegExp): string {
  if (!pattern.test(name)) throw new Error(`${JSON.stringify(name)} is not a name that the library uses`);
  return name;
}
