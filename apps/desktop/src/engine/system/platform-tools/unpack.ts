import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import { type Entry, openPromise } from 'yauzl';

const MAX_UNPACKED_BYTES = 500_000_000;
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

/** Writes the plain files of a ZIP under `folder`. yauzl refuses names that would leave it, and sizes that lie. */
export async function unpack(zipFile: string, folder: string, signal: AbortSignal): Promise<void> {
  const zip = await openPromise(zipFile);
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    const mode = entry.externalFileAttributes >>> 16;
    if (entry.fileName.endsWith('/') || (mode & FILE_TYPE) === SYMBOLIC_LINK) continue;
    unpacked += entry.uncompressedSize;
    if (unpacked > MAX_UNPACKED_BYTES) throw new Error('the archive is far larger than platform-tools');
    const path = join(folder, entry.fileName);
    await mkdir(dirname(path), { recursive: true });
    await pipeline(
      await zip.openReadStreamPromise(entry),
      (chunks: AsyncIterable<Buffer>) => verified(chunks, entry),
      createWriteStream(path, { mode: mode & 0o100 ? 0o755 : 0o644 }),
      { signal },
    );
  }
}

async function* verified(chunks: AsyncIterable<Buffer>, entry: Entry): AsyncGenerator<Buffer> {
  let sum = 0;
  for await (const chunk of chunks) {
    sum = crc32(chunk, sum);
    yield chunk;
  }
  if (sum !== entry.crc32) throw new Error(`${entry.fileName} is damaged`);
}
