/** Hands each value to every current listener. A subscription ends by its signal. */
export class Channel<Value> {
  readonly #listeners = new Set<(value: Value) => void>();

  get listenerCount(): number {
    return this.#listeners.size;
  }

  subscribe(listener: (value: Value) => void, signal?: AbortSignal): void {
    if (signal?.aborted) return;
    this.#listeners.add(listener);
    signal?.addEventListener('abort', () => this.#listeners.delete(listener), { once: true });
  }

  publish(value: Value): void {
    for (const listener of [...this.#listeners]) listener(value);
  }
}
