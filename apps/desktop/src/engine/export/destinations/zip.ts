import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { type PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { unlessAborted } from '../../runtime/waiting.ts';
import type { Content, Destination } from './destination.ts';
import { openSingleFile } from './single-file.ts';

/** Images do not shrink, and storing them is many times quicker. */
const IMAGE = /\.(jpg|png)$/;

/** Streams a ZIP, in ZIP64 where it must. An `add` resolves when the reader has taken its bytes, so memory stays flat. */
export function createZip(): Destination & { bytes: Readable } {
  const zip = new ZipFile();
  const bytes = zip.outputStream as PassThrough;
  const closed = new AbortController();
  zip.on('error', (error: Error) => bytes.destroy(error));
  bytes.on('error', (error) => closed.abort(error)).on('close', () => closed.abort());

  const append = async (name: string, content: Content, mtime: Date): Promise<void> => {
    const size = 'path' in content ? (await stat(content.path)).size : content.bytes.length;
    const source = await unlessAborted(
      new Promise<Readable>((resolve) => {
        zip.addReadStreamLazy(name, { mtime, size, compress: !IMAGE.test(name) }, (give) => {
          const stream: Readable =
            'path' in content ? createReadStream(content.path) : Readable.from([content.bytes], { objectMode: false });
          resolve(stream.on('error', (error) => bytes.destroy(error)));
          give(null, stream);
        });
      }),
      closed.signal,
    );
    await unlessAborted(finished(source), closed.signal).finally(() => source.destroy());
  };

  // A ZIP is written in sequence anyway, and this keeps its entries in the order of the calls.
  let last: Promise<void> = Promise.resolve();
  return {
    bytes,
    add(name, content, modified) {
      last = last.then(() => append(name, content, modified));
      return last;
    },
    finish: async () => zip.end(),
    abandon: async () => void bytes.destroy(new Error('The export was abandoned.')),
  };
}

export async function openZipFile(path: string): Promise<Destination> {
  const file = await openSingleFile(path);
  const zip = createZip();
  const written = file.write(zip.bytes);
  const settled = written.catch(() => {});
  return {
    // Once the stream is broken, the write knows why.
    add: (...entry) =>
      zip.add(...entry).catch((error: unknown) => (zip.bytes.destroyed ? written : Promise.reject(error))),
    async finish() {
      await zip.finish();
      await written;
      await file.finish();
    },
    async abandon() {
      await zip.abandon();
      await settled;
      await file.abandon();
    },
  };
}
