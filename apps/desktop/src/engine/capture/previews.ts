import type { PreviewHeader } from '@framecap/shared/model/capture';
import { Channel } from '../runtime/channel.ts';

export type PreviewListener = (header: PreviewHeader, image: Uint8Array) => void;

/** The newest image of every capture, and who is watching. */
export class Previews {
  /** Tells when the first watcher comes and the last one goes. */
  readonly watchedChanges = new Channel<boolean>();
  readonly #images = new Channel<[PreviewHeader, Uint8Array]>();
  readonly #latest = new Map<string, [PreviewHeader, Uint8Array]>();

  get watched(): boolean {
    return this.#images.listenerCount > 0;
  }

  watch(listener: PreviewListener, signal: AbortSignal): void {
    if (signal.aborted) return;
    for (const latest of this.#latest.values()) listener(...latest);
    this.#images.subscribe((image) => listener(...image), signal);
    if (this.#images.listenerCount === 1) this.watchedChanges.publish(true);
    signal.addEventListener('abort', () => this.watched || this.watchedChanges.publish(false), { once: true });
  }

  /** An image older than the one on show, as from a backlog, is passed over. */
  show(header: PreviewHeader, image: Uint8Array): void {
    if (header.time < (this.#latest.get(header.sessionId)?.[0].time ?? 0)) return;
    this.#latest.set(header.sessionId, [header, image]);
    this.#images.publish([header, image]);
  }

  forget(sessionId: string): void {
    this.#latest.delete(sessionId);
  }
}
