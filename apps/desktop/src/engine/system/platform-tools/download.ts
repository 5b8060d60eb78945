import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

const MAX_DOWNLOAD_BYTES = 200_000_000;
const TOO_LARGE = 'the download is far larger than platform-tools';

export interface DownloadOptions {
  signal: AbortSignal;
  /** How long the server may say nothing. */
  patience: number;
  onProgress(receivedBytes: number, totalBytes: number | null): void;
}

export async function download(
  url: string,
  file: string,
  { signal, patience, onProgress }: DownloadOptions,
): Promise<void> {
  const given = new AbortController();
  const silence = setTimeout(() => given.abort(new Error('the server stopped answering')), patience);
  try {
    const response = await fetch(url, { signal: AbortSignal.any([signal, given.signal]) });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    const totalBytes = Number(response.headers.get('content-length')) || null;
    if ((totalBytes ?? 0) > MAX_DOWNLOAD_BYTES) throw new Error(TOO_LARGE);
    const { body } = response;
    await pipeline(async function* () {
      let receivedBytes = 0;
      for await (const chunk of body) {
        silence.refresh();
        receivedBytes += chunk.length;
        if (receivedBytes > MAX_DOWNLOAD_BYTES) throw new Error(TOO_LARGE);
        onProgress(receivedBytes, totalBytes);
        yield chunk;
      }
    }, createWriteStream(file));
  } finally {
    clearTimeout(silence);
    given.abort();
  }
}
