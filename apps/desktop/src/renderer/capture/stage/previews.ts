import { PREVIEWS_URL } from '@framecap/shared/api/urls';
import type { PreviewHeader } from '@framecap/shared/model/capture';
import { WireDecoder } from '@framecap/shared/wire/codec';
import { followStream } from '../../engine/streams.ts';

export interface Preview {
  header: PreviewHeader;
  image: Uint8Array;
}

const watchers = new Set<{ sessionId: string; show(preview: Preview): void }>();
const latest = new Map<string, Preview>();
let stream: AbortController | undefined;

/** All watchers share one stream. It is open only while one of them can be seen, as it makes phones send more. */
export function watchPreviews(sessionId: string, show: (preview: Preview) => void): () => void {
  const watcher = { sessionId, show };
  watchers.add(watcher);
  document.addEventListener('visibilitychange', openOrClose);
  openOrClose();
  const known = latest.get(sessionId);
  if (known) show(known);
  return () => {
    watchers.delete(watcher);
    openOrClose();
  };
}

function openOrClose(): void {
  if (watchers.size === 0 || document.hidden) {
    stream?.abort();
    stream = undefined;
    latest.clear();
  } else if (!stream) {
    stream = new AbortController();
    void followStream(PREVIEWS_URL, { read }, stream.signal);
  }
}

async function read(body: ReadableStream<Uint8Array>): Promise<void> {
  const decoder = new WireDecoder();
  const reader = body.getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    for (const message of decoder.push(chunk.value)) {
      const preview = { header: message.header as PreviewHeader, image: message.body };
      latest.set(preview.header.sessionId, preview);
      for (const { sessionId, show } of watchers) if (sessionId === preview.header.sessionId) show(preview);
    }
  }
}
