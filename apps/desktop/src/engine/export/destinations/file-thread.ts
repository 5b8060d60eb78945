import { Worker } from 'node:worker_threads';
import { fileWorkerScript } from '../../runtime/resources.ts';
import type { NewFile, Outcome } from './file-worker.ts';

/** Several batches fit among the files that an export has under way, so the thread never waits for the next. */
const BATCH_FILES = 32;

/**
 * Creates files on a thread of its own, never over an existing one. In Node's pool each would cost three hand-overs, and a
 * slow disk would take the threads that store a running capture's frames.
 */
export class FileThread {
  readonly #worker = new Worker(fileWorkerScript());
  readonly #unsent: NewFile[] = [];
  /** In the order of the calls, which is that of the answers. */
  readonly #waiting: PromiseWithResolvers<void>[] = [];
  #failure: Error | undefined;

  constructor() {
    this.#worker.on('message', (outcomes: Outcome[]) => {
      for (const outcome of outcomes) {
        const call = this.#waiting.shift();
        if (outcome) call?.reject(Object.assign(new Error(outcome.message), outcome));
        else call?.resolve();
      }
    });
    this.#worker.on('error', (error: Error) => {
      this.#failure = error;
      for (const call of this.#waiting.splice(0)) call.reject(error);
    });
  }

  create(file: NewFile): Promise<void> {
    if (this.#failure) return Promise.reject(this.#failure);
    const call = Promise.withResolvers<void>();
    this.#waiting.push(call);
    const unsent = this.#unsent.push(file);
    if (unsent === BATCH_FILES) this.#send();
    else if (unsent === 1) setImmediate(() => this.#send());
    return call.promise;
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }

  #send(): void {
    if (this.#unsent.length > 0) this.#worker.postMessage(this.#unsent.splice(0));
  }
}
