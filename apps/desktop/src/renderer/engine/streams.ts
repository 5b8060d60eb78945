const RETRY_DELAY = 1000;

export type StreamState = 'open' | 'lost' | 'refused';

interface StreamReader {
  read(body: ReadableStream<Uint8Array>): Promise<void>;
  onState?(state: StreamState): void;
}

/** Reads an endless response, and asks for it again whenever it breaks, until the signal ends it. */
export async function followStream(url: string, { read, onState }: StreamReader, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    const attempt = new AbortController();
    const request = { signal: AbortSignal.any([signal, attempt.signal]), cache: 'no-store' } as const;
    const response = await fetch(url, request).catch(() => null);
    if (response?.ok && response.body) {
      onState?.('open');
      // However it broke, the remedy is a new connection.
      await read(response.body).catch(() => {});
    }
    attempt.abort();
    if (signal.aborted) return;
    onState?.(response?.status === 401 ? 'refused' : 'lost');
    await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY));
  }
}
