import { rm } from 'node:fs/promises';
import { flushFolder, writeDurably } from '../folder/durable-files.ts';
import type { Store } from '../store.ts';
import type { Batch } from './batch.ts';

/**
 * Makes a batch durable: images, then their names, then the journal, then the rows. Each step is flushed before the
 * next begins, so whatever a crash leaves, nothing names a thing that is not there. On failure nothing of it remains.
 */
export async function commitBatch(store: Store, sessionId: string, { images, entries }: Batch): Promise<void> {
  if (entries.length === 0) return;
  const files = images.map(({ file, content }) => ({ path: store.layout.image(sessionId, file), content }));
  const writes = files.map(({ path, content }) => writeDurably(path, content));
  try {
    await Promise.all(writes);
    if (files.length > 0) await flushFolder(store.layout.session(sessionId));
    await store.journal(sessionId).append(entries);
  } catch (error) {
    await Promise.allSettled(writes);
    await Promise.allSettled(files.map(({ path }) => rm(path, { force: true })));
    throw error;
  }
  // By now the batch is safe: should these rows be lost, the next start makes them again from the journal.
  await store.index.flush().catch((error) => store.log.warn("The library's index could not be flushed", error));
}
