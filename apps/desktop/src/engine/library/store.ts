import type { Log, Surroundings } from '../runtime/surroundings.ts';
import type { Index } from './database/index-database.ts';
import type { Layout } from './folder/layout.ts';
import { explainStorageError } from './folder/storage-errors.ts';
import { SessionJournal } from './journal/session-journal.ts';

const GROWTH_NOTICE_MS = 400;

/** What the parts of an open library share: its folder, its index, and one journal for each session. */
export class Store {
  readonly libraryId: string;
  readonly layout: Layout;
  readonly index: Index;
  readonly log: Log;
  readonly #events: Surroundings['events'];
  readonly #journals = new Map<string, SessionJournal>();
  readonly #announcedAt = new Map<string, number>();
  readonly #dueNotices = new Map<string, NodeJS.Timeout>();

  constructor(libraryId: string, layout: Layout, index: Index, { log, events }: Surroundings) {
    this.libraryId = libraryId;
    this.layout = layout;
    this.index = index;
    this.log = log;
    this.#events = events;
  }

  journal(sessionId: string): SessionJournal {
    const journal =
      this.#journals.get(sessionId) ?? new SessionJournal(this.index, sessionId, this.layout.journal(sessionId));
    this.#journals.set(sessionId, journal);
    return journal;
  }

  announce(sessionId: string): void {
    clearTimeout(this.#dueNotices.get(sessionId));
    this.#dueNotices.delete(sessionId);
    this.#announcedAt.set(sessionId, performance.now());
    this.#events.publish({ type: 'sessionChanged', sessionId });
  }

  /** For changes that may come many times a second. One that follows a quiet spell is told at once. */
  announceSoon(sessionId: string): void {
    if (performance.now() - (this.#announcedAt.get(sessionId) ?? -Infinity) >= GROWTH_NOTICE_MS) {
      this.announce(sessionId);
    } else if (!this.#dueNotices.has(sessionId)) {
      this.#dueNotices.set(sessionId, setTimeout(() => this.announce(sessionId), GROWTH_NOTICE_MS).unref());
    }
  }

  explain(error: unknown): unknown {
    return explainStorageError(error, this.layout.root);
  }

  /** Lets running erasures finish first. */
  async close(): Promise<void> {
    await Promise.all([...this.#journals.values()].map((journal) => journal.takeTurn(async () => {})));
    for (const timer of this.#dueNotices.values()) clearTimeout(timer);
    this.index.close();
  }
}
