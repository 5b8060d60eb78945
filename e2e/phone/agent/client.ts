import { randomUUID } from 'node:crypto';
import { connect, type Socket } from 'node:net';
import { parseOptions } from '@framecap/shared/options/check-options';
import { encodeGreeting, encodeMessage, WireDecoder, type WireMessage } from '@framecap/shared/wire/codec';
import type { AdbServer } from '../adb/server.ts';
import type { Phone } from '../phone.ts';
import { AGENT_PACKAGE, AGENT_SOCKET } from '../state.ts';
import { until } from '../until.ts';

/** The least that a desktop must do, so that the simulation can be tested without the engine. */
export class BareClient {
  readonly messages: WireMessage[] = [];
  readonly #shell: (line: string) => Promise<string>;
  readonly #socket: Socket;
  #lastId = 0;

  static async connect(adb: AdbServer, phone: Phone): Promise<BareClient> {
    const shell = (line: string) => adb.run('-s', phone.serial, 'shell', line);
    await shell(`am start-foreground-service -n ${AGENT_PACKAGE}/.link.LinkService`);
    await phone.agent.waitFor('the socket', () => phone.agent.isListening);
    const port = await adb.run('-s', phone.serial, 'forward', 'tcp:0', `localabstract:${AGENT_SOCKET}`);
    const client = new BareClient(shell, connect(Number(port), '127.0.0.1'));
    await client.request('hello', { libraryId: 'library' });
    return client;
  }

  private constructor(shell: (line: string) => Promise<string>, socket: Socket) {
    const decoder = new WireDecoder();
    this.#shell = shell;
    this.#socket = socket
      .on('error', () => {})
      .on('data', (chunk: Buffer) => this.messages.push(...decoder.push(chunk)));
    socket.write(encodeGreeting());
  }

  async request(type: string, fields: object = {}): Promise<Record<string, unknown>> {
    const id = ++this.#lastId;
    this.#socket.write(encodeMessage({ type, id, ...fields }));
    const { header } = await this.next('reply', (reply) => reply.header.id === id);
    if (header.error) throw new Error(JSON.stringify(header.error));
    return header.result as Record<string, unknown>;
  }

  /** Asks for a capture, and gives its session's id. */
  async start(options: object): Promise<string> {
    const sessionId = randomUUID();
    await this.request('prepare', { sessionId, name: 'test', clock: Date.now(), options: parseOptions(options) });
    await this.request('attach', { sessionId, afterSeq: 0 });
    await this.#shell(`am start -n ${AGENT_PACKAGE}/.consent.ConsentActivity --es sessionId ${sessionId}`);
    return sessionId;
  }

  /** The first message of this type, earlier or yet to come, that `matches`. */
  async next(type: string, matches = (_message: WireMessage) => true): Promise<WireMessage> {
    const find = () => this.messages.find((message) => message.header.type === type && matches(message));
    await until(`a message of type ${type}`, () => find() !== undefined);
    return find() as WireMessage;
  }

  close(): void {
    this.#socket.destroy();
  }
}
