import type { Duplex } from 'node:stream';
import { encodeGreeting, encodeMessage, WireDecoder } from '@framecap/shared/wire/codec';

/**
 * Takes the agent's place only to say wrong things: it agrees to every request, reports a start at the first `attach`,
 * and then sends the given bytes and hangs up. Later connections get nothing.
 */
export function scriptedPeer(bytesAfterStart: (sessionId: string) => Uint8Array): (stream: Duplex) => void {
  const sessions: object[] = [];
  const status = {
    agentVersion: '0',
    sdk: 35,
    clock: 0,
    freeBytes: 0,
    permissions: { screen: true, notifications: true },
    sessions,
  };
  let spent = false;
  return (stream) => {
    stream.on('error', () => {});
    if (spent) return void stream.end('Nobody is here.');
    const decoder = new WireDecoder();
    stream.write(encodeGreeting());
    stream.on('data', (chunk: Buffer) => {
      for (const { header } of decoder.push(chunk)) {
        const { type, id } = header;
        const sessionId = String(header.sessionId);
        if (type === 'prepare')
          sessions.push({ sessionId, libraryId: '', state: 'prepared', lastSeq: 0, waitingFrames: 0 });
        if (type !== 'ack') stream.write(encodeMessage({ type: 'reply', id, result: status }));
        if (type === 'attach') {
          stream.write(
            encodeMessage({
              type: 'started',
              sessionId,
              seq: 1,
              time: Date.now(),
              screen: { width: 9, height: 9, density: 160 },
            }),
          );
        }
        if (type === 'ack' && !spent) {
          spent = true;
          stream.end(bytesAfterStart(sessionId));
        }
      }
    });
  };
}
