import type { EngineEvent } from '../model/events.ts';

/** Reads the body of `GET /api/events`. */
export async function* readEventLines(body: ReadableStream<Uint8Array>): AsyncGenerator<EngineEvent> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + decoder.decode(chunk.value, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) if (line) yield JSON.parse(line) as EngineEvent;
  }
}
