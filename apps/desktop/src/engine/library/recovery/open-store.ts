import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import type { Surroundings } from '../../runtime/surroundings.ts';
import { openIndex } from '../database/index-database.ts';
import { readIdentity, writeIdentity } from '../folder/identity.ts';
import type { Layout } from '../folder/layout.ts';
import { listSessionFolders, prepareFolder } from '../folder/prepare-folder.ts';
import { drawOnReserve, refillReserve } from '../folder/reserve.ts';
import { damaged } from '../folder/storage-errors.ts';
import type { EntryOf } from '../journal/entries.ts';
import { readJournal } from '../journal/journal-lines.ts';
import { Store } from '../store.ts';
import { recover } from './recover.ts';

/** Opens a library's folder and index, making what is missing, and recovers it. */
export async function openStore(layout: Layout, surroundings: Surroundings): Promise<Store> {
  const identity = readIdentity(layout);
  if (identity.state === 'damaged') throw damaged(`${layout.identity} is damaged, or is not Framecap's.`);
  prepareFolder(layout);
  drawOnReserve(layout);
  const index = openIndex(layout);
  try {
    const id = identity.state === 'sound' ? identity.id : ((await idFromJournals(layout)) ?? randomUUID());
    if (identity.state === 'missing') writeIdentity(layout, id);
    const store = new Store(id, layout, index, surroundings);
    await recover(store);
    refillReserve(layout);
    return store;
  } catch (error) {
    index.close();
    throw error;
  }
}

/** Phones hand frames only to the library that started their session, so its id must outlive `library.json`. */
async function idFromJournals(layout: Layout): Promise<string | undefined> {
  let newest: EntryOf<'session'> | undefined;
  for (const path of listSessionFolders(layout).map((id) => layout.journal(id))) {
    if (!existsSync(path)) continue;
    for await (const [first] of readJournal(path)) {
      if (first?.entry?.type === 'session' && first.entry.time >= (newest?.time ?? 0)) newest = first.entry;
      break;
    }
  }
  return newest?.libraryId;
}
