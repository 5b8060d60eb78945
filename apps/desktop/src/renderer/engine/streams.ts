const RETRY_DELAY = 1000;

export type StreamState = 'open' | 'lost' | 'refused';

interface StreamReader {
  /** Called for each new connection; gives what reads its chunks. */
  connect(): (chunk: Uint8Array) => void;
  onState?(state: StreamState): void;
}

/** Reads an endless response, and asks for it again whenever it breaks, until the signal ends it. */
export async function followStream(
  url: string,
  { connect, onState }: StreamReader,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    const response = await fetch(url, { signal, cache: 'no-store' }).catch(() => null);
    if (response?.ok && response.body) {
      onState?.('open');
      await drain(response.body.getReader(), connect());
    }
    if (signal.aborted) return;
    onState?.(response?.status === 401 ? 'refused' : 'lost');
    await new Promise((resolve) => setTimeout(resolve, RETRY_DELAY));
  }
}

async function drain(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  read: (chunk: Uint8Array) => void,
): Promise<void> {
  for (;;) {
    const result = await reader.read().catch(() => null);
    if (!result || result.done) return;
    try {
      read(result.value);
    } catch (error) {
      reportError(error);
      return reader.cancel();
    }
  }
}
