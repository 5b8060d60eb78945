import type { Duplex } from 'node:stream';
import type { Phone } from '../phone.ts';
import { type Output, outputTo } from '../shell/command.ts';
import { runShell } from '../shell/run.ts';
import type { StreamHandler } from './connection.ts';
import { serveSync } from './sync.ts';

const STDOUT = 1;
const STDERR = 2;
const EXIT = 3;

/** What adbd starts for the service that a stream names. */
export async function openService(phone: Phone, service: string): Promise<StreamHandler | undefined> {
  const [kind = '', argument = ''] = service.split(/:(.*)/s);
  if (kind === 'sync') return (stream) => void serveSync(stream, phone.files);
  if (kind === 'localabstract') return phone.agent.connect(argument);
  if (argument === '') return undefined;
  if (kind.startsWith('shell,v2')) return (stream) => void serveShell(phone, argument, stream, true);
  if (/^(exec|shell(,.*)?)$/.test(kind)) return (stream) => void serveShell(phone, argument, stream, false);
  return undefined;
}

/** Without the framing of the shell protocol, errors are mixed into the output and the exit code is lost. */
async function serveShell(phone: Phone, line: string, stream: Duplex, framed: boolean): Promise<void> {
  const hangUp = new AbortController();
  stream.on('close', () => hangUp.abort());
  const write = outputTo(stream);
  const channel = (id: number): Output => (framed ? (data) => write(frame(id, Buffer.from(data))) : write);
  const stdin = stream.iterator({ destroyOnReturn: false });
  phone.commands.push(line);
  const code = await runShell(line, {
    phone,
    stdin,
    out: channel(STDOUT),
    err: channel(STDERR),
    signal: hangUp.signal,
  });
  stream.end(framed ? frame(EXIT, Buffer.of(code)) : undefined);
}

function frame(id: number, data: Buffer): Buffer {
  const header = Buffer.of(id, 0, 0, 0, 0);
  header.writeUInt32LE(data.length, 1);
  return Buffer.concat([header, data]);
}
