import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { ByteReader } from './byte-reader.ts';
import { type Packet, packetHeader, readPacket } from './packet.ts';
import { AdbStream } from './stream.ts';

export type StreamHandler = (stream: Duplex) => void;

/** What a connection needs from the phone behind it. */
export interface Device {
  banner(): string;
  isAuthorized(): boolean;
  /** Undefined refuses the stream. */
  open(service: string): Promise<StreamHandler | undefined>;
  /** Waits for as long as this many bytes take on the link, at most `limit` of them, and gives how many it covered. */
  pace(limit: number): Promise<number>;
}

const PROTOCOL_VERSION = 0x01000001;
const MAX_PAYLOAD = 1024 * 1024;
const AUTH_TOKEN = 1;
const AUTH_PUBLIC_KEY = 3;

/** adbd's side of one connection from the adb server. */
export class Connection {
  readonly #socket: Socket;
  readonly #device: Device;
  readonly #streams = new Map<number, AdbStream>();
  #lastStreamId = 0;

  constructor(socket: Socket, device: Device) {
    this.#socket = socket.setNoDelay();
    this.#device = device;
  }

  /** Resolves when the connection has ended, however it did. */
  async serve(): Promise<void> {
    const reader = new ByteReader(this.#socket);
    for (;;) {
      const packet = await readPacket(reader).catch(() => undefined);
      if (!packet) return this.close();
      this.#handle(packet);
    }
  }

  greet(): void {
    this.#send('CNXN', PROTOCOL_VERSION, MAX_PAYLOAD, Buffer.from(this.#device.banner()));
  }

  resetStreams(): void {
    for (const stream of this.#streams.values()) stream.destroy();
  }

  close(): void {
    this.#socket.destroy();
    this.resetStreams();
  }

  #handle({ command, arg0, arg1, payload }: Packet): void {
    if (command === 'CNXN' && this.#device.isAuthorized()) this.greet();
    // No signature satisfies the phone, so the server ends by offering its key, which puts the question to the user.
    else if (command === 'CNXN' || (command === 'AUTH' && arg0 !== AUTH_PUBLIC_KEY))
      this.#send('AUTH', AUTH_TOKEN, 0, randomBytes(20));
    else if (command === 'OPEN') void this.#open(arg0, payload.toString().replace(/\0$/, ''));
    else if (command === 'WRTE') this.#streams.get(arg1)?.received(payload);
    else if (command === 'OKAY') this.#streams.get(arg1)?.acknowledged();
    else if (command === 'CLSE') this.#streams.get(arg1)?.closedByServer();
  }

  async #open(remoteId: number, service: string): Promise<void> {
    const handler = await this.#device.open(service);
    if (!handler) return this.#send('CLSE', 0, remoteId);
    const id = ++this.#lastStreamId;
    const stream = new AdbStream({
      send: (command, payload) => this.#send(command, id, remoteId, payload),
      reserve: (bytes) => this.#device.pace(Math.min(bytes, MAX_PAYLOAD)),
    });
    this.#streams.set(id, stream);
    stream.on('close', () => this.#streams.delete(id));
    this.#send('OKAY', id, remoteId);
    handler(stream);
    if (this.#socket.destroyed) stream.destroy();
  }

  #send(command: string, arg0: number, arg1: number, payload: Buffer = Buffer.alloc(0)): void {
    if (this.#socket.destroyed) return;
    this.#socket.cork();
    this.#socket.write(packetHeader({ command, arg0, arg1, payload }));
    if (payload.length > 0) this.#socket.write(payload);
    this.#socket.uncork();
  }
}
