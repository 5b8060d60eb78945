import type { Duplex } from 'node:stream';
import { FramecapError } from '@framecap/shared/errors';
import { encodeGreeting, encodeMessage, WireDecoder, WireError, type WireMessage } from '@framecap/shared/wire/codec';
import { type Requests, type Result, replySchema, resultSchemas } from '@framecap/shared/wire/requests';
import { withDeadline } from '../../../runtime/waiting.ts';
import { checked, ProtocolError, type SessionMessage, sessionMessageOf } from './messages.ts';

/** Five missed heartbeats. Counted in ticks, so that a stall of this process is not blamed on the agent. */
const SILENT_SECONDS = 10;
const REQUEST_TIMEOUT = 30_000;

/** Nothing more is read while a returned promise is pending, which holds the agent back. */
export type Listener = (message: SessionMessage, body: Uint8Array) => Promise<void> | undefined;

/** One connection to the agent. Any fault ends it for good. */
export class AgentLink {
  listener: Listener = () => undefined;
  readonly #stream: Duplex;
  readonly #life = new AbortController();
  readonly #pending = new Map<number, PromiseWithResolvers<unknown>>();
  #lastId = 0;

  constructor(stream: Duplex) {
    this.#stream = stream;
    stream.on('error', (error) => this.close(dropped(error)));
    stream.write(encodeGreeting());
    void this.#read();
  }

  /** Ends with the link; its reason is a `FramecapError`. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  async request<Type extends keyof Requests>(
    type: Type,
    fields: Requests[Type],
    body?: Uint8Array,
  ): Promise<Result<Type>> {
    const id = ++this.#lastId;
    const late = (): FramecapError => this.close(silent());
    const result = await withDeadline({ timeout: REQUEST_TIMEOUT, late, signal: this.signal }, () => {
      this.#stream.write(encodeMessage({ type, id, ...fields }, body));
      const reply = Promise.withResolvers<unknown>();
      this.#pending.set(id, reply);
      return reply.promise;
    }).finally(() => this.#pending.delete(id));
    return checked(resultSchemas[type], result, `reply to ${type}`) as Result<Type>;
  }

  acknowledge(sessionId: string, seq: number): void {
    if (!this.signal.aborted) this.#stream.write(encodeMessage({ type: 'ack', sessionId, seq }));
  }

  /** The first reason stands. */
  close(reason: FramecapError = dropped()): FramecapError {
    this.#life.abort(reason);
    this.#stream.destroy();
    return this.signal.reason;
  }

  async #read(): Promise<void> {
    const decoder = new WireDecoder();
    let heldBack = false;
    let quietSeconds = 0;
    const watchdog = setInterval(() => {
      if (!heldBack && ++quietSeconds >= SILENT_SECONDS) this.close(silent());
    }, 1000);
    try {
      for await (const chunk of this.#stream as AsyncIterable<Buffer>) {
        heldBack = true;
        for (const message of decoder.push(chunk)) {
          await this.#dispatch(message);
          this.signal.throwIfAborted();
        }
        heldBack = false;
        quietSeconds = 0;
      }
      // A message cut short is what a pulled cable leaves; it is sent again on the next link.
      this.close();
    } catch (error) {
      if (error instanceof WireError) this.close(new ProtocolError(error.message, error));
      else this.close(error instanceof FramecapError ? error : dropped(error));
    } finally {
      clearInterval(watchdog);
    }
  }

  #dispatch(wire: WireMessage): Promise<void> | undefined {
    if (wire.header.type !== 'reply') {
      const message = sessionMessageOf(wire);
      return message ? this.listener(message, wire.body) : undefined;
    }
    const { id, result, error } = checked(replySchema, wire.header, 'reply');
    if (error) this.#pending.get(id)?.reject(new FramecapError(error.code, error.message));
    else this.#pending.get(id)?.resolve(result ?? {});
    return undefined;
  }
}

function dropped(cause?: unknown): FramecapError {
  return new FramecapError('DEVICE_UNAVAILABLE', 'The connection to the phone was lost. Check its cable or Wi-Fi.', {
    cause,
  });
}

function silent(): FramecapError {
  return new FramecapError(
    'TIMEOUT',
    'The agent on the phone does not answer. Unlock the phone; if that does not help, force-stop Framecap in its settings.',
  );
}
