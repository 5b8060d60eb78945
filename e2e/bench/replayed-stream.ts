import type { Duplex } from 'node:stream';
import { encodeGreeting, encodeMessage, WireDecoder } from '@framecap/shared/wire/codec';
import { madeUnique } from './screens.ts';

const SIZE = { width: 1080, height: 2280 };

/** Plays ready-made frames in the agent's place, ten a second: eight real agents would leave no core to measure. */
export class ReplayedStream {
  /** The most records that were ever waiting for their acknowledgement. */
  worstBacklog = 0;
  readonly #jpegs: Buffer[];
  readonly #sessions: object[] = [];
  #seq = 0;
  #acked = 0;

  constructor(jpegs: Buffer[]) {
    this.#jpegs = jpegs;
  }

  readonly serve = (stream: Duplex): void => {
    const decoder = new WireDecoder();
    let ticker: NodeJS.Timeout | undefined;
    stream.on('error', () => {}).on('close', () => clearInterval(ticker));
    stream.write(encodeGreeting());
    stream.on('data', (chunk: Buffer) => {
      for (const { header } of decoder.push(chunk)) {
        const { type, id, sessionId } = header;
        const send = (record: { type: string; [field: string]: unknown }, body?: Buffer) =>
          stream.write(encodeMessage({ ...record, sessionId, seq: ++this.#seq, time: Date.now() }, body));
        if (type === 'prepare')
          this.#sessions.push({ sessionId, libraryId: '', state: 'prepared', lastSeq: 0, waitingFrames: 0 });
        if (type === 'ack') this.#acked = Number(header.seq);
        else stream.write(encodeMessage({ type: 'reply', id, result: this.#status() }));
        if (type === 'attach') {
          send({ type: 'started', screen: { ...SIZE, density: 420 } });
          ticker = setInterval(() => send(...this.#nextFrame()), 100);
        } else if (type === 'stop') {
          clearInterval(ticker);
          send({ type: 'stopped', reason: 'user' });
        }
      }
    });
  };

  #status() {
    const permissions = { screen: true, notifications: true };
    return {
      agentVersion: 'replay',
      sdk: 35,
      clock: Date.now(),
      freeBytes: 1e10,
      permissions,
      sessions: this.#sessions,
    };
  }

  #nextFrame() {
    this.worstBacklog = Math.max(this.worstBacklog, this.#seq - this.#acked);
    const frameNumber = this.#seq - 1;
    const record = {
      type: 'frame',
      frameNumber,
      ...SIZE,
      format: 'jpeg',
      trigger: 'interval',
      changePercent: 50,
      black: false,
      repeat: false,
    };
    return [record, madeUnique(this.#jpegs[frameNumber % this.#jpegs.length], frameNumber)] as const;
  }
}
