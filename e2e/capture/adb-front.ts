import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

const framed = (text: string): string => text.length.toString(16).padStart(4, '0') + text;

/**
 * Stands before the real adb server, on loopback, for what that cannot do here: it answers pairing and mDNS queries
 * (Debian's adb predates both), and lists a phone under another serial. All else passes through.
 */
export class AdbFront {
  readonly asked = new Set<string>();
  /** Answers by host service. */
  readonly answers = new Map<string, string>();
  readonly refusals = new Map<string, string>();
  /** The serial to show, by real serial. */
  readonly aliases = new Map<string, string>();
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer((client) => this.#serve(client));
  readonly #adbPort: number;

  constructor(adbPort: number) {
    this.#adbPort = adbPort;
  }

  /** Gives the value for `ADB_SERVER_SOCKET`. */
  async listen(): Promise<string> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `tcp:127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  #serve(client: Socket): void {
    this.#sockets.add(client.on('error', () => {}));
    client.once('data', (request) => {
      let service = request.toString().slice(4);
      this.asked.add(service);
      const refusal = this.refusals.get(service);
      if (refusal) return void client.end(`FAIL${framed(refusal)}`);
      const answer = this.answers.get(service);
      if (answer !== undefined) return void client.end(`OKAY${framed(answer)}`);
      if (service.startsWith('host:pair:'))
        return void client.end(`OKAYFAIL${framed('Failed: Wrong password or connection was dropped.')}`);

      for (const [real, alias] of this.aliases) service = service.replace(alias, real);
      const adb = connect(this.#adbPort, '127.0.0.1').on('error', () => client.destroy());
      adb.write(framed(service));
      client.on('close', () => adb.destroy()).pipe(adb);
      if (service === 'host:track-devices' || service === 'host:devices') this.#relabel(adb, client);
      else adb.pipe(client);
    });
  }

  #relabel(adb: Socket, client: Socket): void {
    let pending = '';
    adb.on('end', () => client.end());
    adb.on('data', (chunk) => {
      pending += chunk;
      if (pending.startsWith('OKAY')) client.write('OKAY');
      pending = pending.replace(/^OKAY/, '');
      const end = (): number => 4 + Number.parseInt(pending.slice(0, 4), 16);
      for (; pending.length >= end(); pending = pending.slice(end())) {
        client.write(framed(pending.slice(4, end()).replace(/^[^\t]+/gm, (real) => this.aliases.get(real) ?? real)));
      }
    });
  }
}
