import type { Duplex } from 'node:stream';
import { FileError, type PhoneFiles } from '../files.ts';
import { ByteReader } from './byte-reader.ts';

const MAX_CHUNK = 64 * 1024;

/** The service behind `adb push` and `adb pull`. */
export async function serveSync(stream: Duplex, files: PhoneFiles): Promise<void> {
  const reader = new ByteReader(stream.iterator({ destroyOnReturn: false }));
  try {
    for (let request = await readWord(reader); request.id !== 'QUIT'; request = await readWord(reader)) {
      const path = (await reader.read(request.value)).toString();
      if (request.id === 'STAT') stream.write(statReply(path, files));
      else if (request.id === 'RECV') send(stream, files.read(path));
      else if (request.id === 'SEND') {
        files.write(path.slice(0, path.lastIndexOf(',')), await receive(reader));
        stream.write(words('OKAY', 0));
      } else throw new FileError(`unknown command ${request.id}`);
    }
  } catch (error) {
    if (error instanceof FileError) stream.write(withBody('FAIL', Buffer.from(error.message)));
  }
  stream.end();
}

function statReply(path: string, files: PhoneFiles): Buffer {
  const stats = files.stat(path);
  return stats ? words('STAT', stats.mode, stats.size, Math.floor(stats.mtimeMs / 1000)) : words('STAT', 0, 0, 0);
}

function send(stream: Duplex, bytes: Buffer): void {
  for (let at = 0; at < bytes.length; at += MAX_CHUNK)
    stream.write(withBody('DATA', bytes.subarray(at, at + MAX_CHUNK)));
  stream.write(words('DONE', 0));
}

async function receive(reader: ByteReader): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for (let word = await readWord(reader); word.id !== 'DONE'; word = await readWord(reader)) {
    if (word.id !== 'DATA' || word.value > MAX_CHUNK) throw new FileError('invalid data message');
    chunks.push(await reader.read(word.value));
  }
  return Buffer.concat(chunks);
}

async function readWord(reader: ByteReader): Promise<{ id: string; value: number }> {
  const bytes = await reader.read(8);
  return { id: bytes.toString('latin1', 0, 4), value: bytes.readUInt32LE(4) };
}

function words(id: string, ...values: number[]): Buffer {
  return Buffer.concat([Buffer.from(id), Buffer.from(Uint32Array.from(values).buffer)]);
}

function withBody(id: string, body: Buffer): Buffer {
  return Buffer.concat([words(id, body.length), body]);
}
