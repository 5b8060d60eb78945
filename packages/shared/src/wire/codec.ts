export const PROTOCOL_VERSION = 1;
export const MAX_HEADER_BYTES = 2 * 1024 * 1024;
export const MAX_BODY_BYTES = 64 * 1024 * 1024;
export const GREETING_BYTES = 12;

const MAGIC = new TextEncoder().encode('FRAMECAP');
const PREFIX_BYTES = 8;
const EMPTY = new Uint8Array(0);

export interface WireHeader {
  type: string;
  [field: string]: unknown;
}

export interface WireMessage {
  header: WireHeader;
  body: Uint8Array;
}

export type WireFault = 'greeting' | 'version' | 'header-size' | 'body-size' | 'header' | 'truncated';

/** The peer broke the framing, so nothing more on this connection can be trusted. */
export class WireError extends Error {
  override readonly name = 'WireError';
  readonly fault: WireFault;

  constructor(fault: WireFault, message: string) {
    super(message);
    this.fault = fault;
  }
}

export function encodeGreeting(version: number = PROTOCOL_VERSION): Uint8Array {
  const bytes = new Uint8Array(GREETING_BYTES);
  bytes.set(MAGIC);
  viewOf(bytes).setUint32(MAGIC.length, version);
  return bytes;
}

export function encodeMessage(header: WireHeader, body: Uint8Array = EMPTY): Uint8Array {
  const json = new TextEncoder().encode(JSON.stringify(header));
  checkLengths(json.length, body.length);
  const bytes = new Uint8Array(PREFIX_BYTES + json.length + body.length);
  viewOf(bytes).setUint32(0, json.length);
  viewOf(bytes).setUint32(4, body.length);
  bytes.set(json, PREFIX_BYTES);
  bytes.set(body, PREFIX_BYTES + json.length);
  return bytes;
}

/** Turns a greeting and the messages after it, cut into chunks anywhere, back into messages. */
export class WireDecoder {
  #stage: 'greeting' | 'prefix' | 'content' = 'greeting';
  #pending = new Uint8Array(GREETING_BYTES);
  #filled = 0;
  #headerLength = 0;

  /** Yields lazily, so the messages before a fault are delivered before it is thrown. */
  *push(chunk: Uint8Array): Generator<WireMessage> {
    for (let offset = 0; offset < chunk.length; ) {
      const count = Math.min(chunk.length - offset, this.#pending.length - this.#filled);
      this.#pending.set(chunk.subarray(offset, offset + count), this.#filled);
      this.#filled += count;
      offset += count;
      if (this.#filled < this.#pending.length) return;
      const message = this.#advance(this.#pending);
      if (message) yield message;
    }
  }

  /** Call at the end of the stream: throws if it ended inside a message. */
  end(): void {
    if (this.#filled > 0 || this.#stage === 'content') {
      throw new WireError('truncated', 'The connection ended in the middle of a message.');
    }
  }

  #advance(bytes: Uint8Array): WireMessage | undefined {
    const stage = this.#stage;
    if (stage === 'prefix') {
      this.#headerLength = viewOf(bytes).getUint32(0);
      const bodyLength = viewOf(bytes).getUint32(4);
      checkLengths(this.#headerLength, bodyLength);
      this.#expect('content', this.#headerLength + bodyLength);
      return undefined;
    }
    this.#expect('prefix', PREFIX_BYTES);
    if (stage === 'content') {
      return { header: parseHeader(bytes.subarray(0, this.#headerLength)), body: bytes.subarray(this.#headerLength) };
    }
    checkGreeting(bytes);
    return undefined;
  }

  #expect(stage: 'prefix' | 'content', length: number): void {
    this.#stage = stage;
    this.#pending = new Uint8Array(length);
    this.#filled = 0;
  }
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function checkGreeting(bytes: Uint8Array): void {
  if (!MAGIC.every((byte, index) => bytes[index] === byte)) {
    throw new WireError('greeting', 'The other side did not greet as Framecap does.');
  }
  const version = viewOf(bytes).getUint32(MAGIC.length);
  if (version !== PROTOCOL_VERSION) {
    throw new WireError('version', `The other side speaks protocol ${version}, and this one ${PROTOCOL_VERSION}.`);
  }
}

function checkLengths(header: number, body: number): void {
  if (header < 2 || header > MAX_HEADER_BYTES) {
    throw new WireError('header-size', `A header of ${header} bytes is outside 2 to ${MAX_HEADER_BYTES}.`);
  }
  if (body > MAX_BODY_BYTES) throw new WireError('body-size', `A body of ${body} bytes is over ${MAX_BODY_BYTES}.`);
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function parseHeader(bytes: Uint8Array): WireHeader {
  let value: unknown;
  try {
    value = JSON.parse(strictUtf8.decode(bytes));
  } catch {
    throw new WireError('header', 'A header is not JSON in UTF-8.');
  }
  if (typeof value === 'object' && value !== null && 'type' in value && typeof value.type === 'string') {
    return value as WireHeader;
  }
  throw new WireError('header', 'A header is not an object with a type.');
}
