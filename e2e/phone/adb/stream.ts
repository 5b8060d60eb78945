import { Duplex } from 'node:stream';

export interface StreamCarrier {
  send(command: 'OKAY' | 'WRTE' | 'CLSE', payload?: Buffer): void;
  /** Waits until the link has room, and gives how many of these bytes may go in one packet. */
  reserve(bytes: number): Promise<number>;
}

/** One adb stream. Each side may have a single unacknowledged packet in flight, and there is no half-close. */
export class AdbStream extends Duplex {
  readonly #carrier: StreamCarrier;
  #owesAcknowledgement = false;
  #onAcknowledged: (() => void) | undefined;
  #closedByServer = false;

  constructor(carrier: StreamCarrier) {
    super();
    this.#carrier = carrier;
    this.on('error', () => {});
  }

  received(payload: Buffer): void {
    if (this.push(payload)) this.#carrier.send('OKAY');
    else this.#owesAcknowledgement = true;
  }

  acknowledged(): void {
    this.#onAcknowledged?.();
  }

  /** What arrived before the close is still delivered to a reader that is reading. */
  closedByServer(): void {
    this.#closedByServer = true;
    this.push(null);
    setImmediate(() => this.destroy());
  }

  override _read(): void {
    if (this.#owesAcknowledgement) this.#carrier.send('OKAY');
    this.#owesAcknowledgement = false;
  }

  override _write(chunk: Buffer, _encoding: string, done: (error?: Error) => void): void {
    this.#transmit(chunk).then(() => done(), done);
  }

  override _writev(chunks: { chunk: Buffer }[], done: (error?: Error) => void): void {
    this._write(Buffer.concat(chunks.map(({ chunk }) => chunk)), 'buffer', done);
  }

  override _final(done: () => void): void {
    done();
    setImmediate(() => this.destroy());
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    if (!this.#closedByServer) this.#carrier.send('CLSE');
    this.#onAcknowledged?.();
    done(error);
  }

  async #transmit(bytes: Buffer): Promise<void> {
    for (let sent = 0; sent < bytes.length; ) {
      const size = await this.#carrier.reserve(bytes.length - sent);
      if (this.destroyed) throw new Error('The adb stream is closed');
      await new Promise<void>((resolve) => {
        this.#onAcknowledged = resolve;
        this.#carrier.send('WRTE', bytes.subarray(sent, sent + size));
      });
      sent += size;
    }
  }
}
