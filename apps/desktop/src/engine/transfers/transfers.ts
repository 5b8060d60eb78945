import { randomUUID } from 'node:crypto';
import { FramecapError, toFramecapError } from '@framecap/shared/errors';
import type { ExportRequest, Transfer } from '@framecap/shared/model/transfer';
import type { Library } from '../library/library.ts';
import type { Progress } from '../runtime/progress.ts';
import type { Surroundings } from '../runtime/surroundings.ts';

const PROGRESS_EVERY_MS = 100;
const REMEMBERED = 50;

interface Entry {
  transfer: Transfer;
  cancel: AbortController;
  ended: Promise<void>;
}

/** Runs exports and imports in the background. What can be refused at once is refused by the call that starts them. */
export class Transfers {
  readonly #entries = new Map<string, Entry>();
  readonly #library: Library;
  readonly #surroundings: Surroundings;
  #closed = false;

  constructor(library: Library, surroundings: Surroundings) {
    this.#library = library;
    this.#surroundings = surroundings;
  }

  /** Preparing can take long. If `caller` has left by then, the work is cancelled as it begins. */
  async startExport(request: ExportRequest, caller?: AbortSignal): Promise<Transfer> {
    const { prepareExport } = await import('../export/export-session.ts');
    const { total, run } = await prepareExport(this.#library, request);
    return this.#launch(
      { kind: 'export', sessionId: request.sessionId, path: request.target, total },
      caller,
      (progress) => run(progress).then(() => request.sessionId),
    );
  }

  async startImport(source: string, caller?: AbortSignal): Promise<Transfer> {
    const { prepareImport } = await import('../import/import-session.ts');
    const { total, run } = await prepareImport(this.#library, source);
    return this.#launch({ kind: 'import', sessionId: null, path: source, total }, caller, run);
  }

  list(): Transfer[] {
    return [...this.#entries.values()].map(({ transfer }) => transfer);
  }

  get(id: string): Transfer {
    return this.#find(id).transfer;
  }

  isBusy(): boolean {
    return this.list().some(({ state }) => state === 'running');
  }

  /** Resolves once what it wrote has been removed. */
  async cancel(id: string): Promise<void> {
    const { cancel, ended } = this.#find(id);
    cancel.abort();
    await ended;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#entries.keys()].map((id) => this.cancel(id)));
  }

  #find(id: string): Entry {
    const entry = this.#entries.get(id);
    if (!entry) throw new FramecapError('NOT_FOUND', `There is no export or import ${id}.`);
    return entry;
  }

  #launch(
    start: Pick<Transfer, 'kind' | 'sessionId' | 'path' | 'total'>,
    caller: AbortSignal | undefined,
    run: (progress: Progress) => Promise<string>,
  ): Transfer {
    const transfer: Transfer = { id: randomUUID(), state: 'running', done: 0, skipped: [], error: null, ...start };
    const publish = (): void =>
      this.#surroundings.events.publish({ type: 'transferChanged', transfer: { ...transfer } });
    const ticker = setInterval(publish, PROGRESS_EVERY_MS);
    const cancel = new AbortController();
    if (caller?.aborted || this.#closed) cancel.abort();
    const ended = run({
      signal: cancel.signal,
      advance: () => void transfer.done++,
      skip: (file, reason) => void transfer.skipped.push({ file, reason }),
    })
      .then(
        (sessionId): Partial<Transfer> => ({ state: 'done', sessionId }),
        (error: unknown) => (cancel.signal.aborted ? { state: 'cancelled' } : this.#failure(transfer, error)),
      )
      .then((outcome) => {
        clearInterval(ticker);
        Object.assign(transfer, outcome);
        publish();
      });
    const finished = this.list().filter(({ state }) => state !== 'running');
    for (const { id } of finished.slice(0, -REMEMBERED)) this.#entries.delete(id);
    this.#entries.set(transfer.id, { transfer, cancel, ended });
    publish();
    return { ...transfer };
  }

  #failure({ kind }: Transfer, error: unknown): Partial<Transfer> {
    this.#surroundings.log.warn(`An ${kind} failed`, error);
    const { code, message } = toFramecapError(error);
    return { state: 'failed', error: { code, message } };
  }
}
