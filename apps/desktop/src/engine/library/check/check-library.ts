import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LibraryCheck } from '@framecap/shared/api/library';
import { FramecapError } from '@framecap/shared/errors';
import type { Surroundings } from '../../runtime/surroundings.ts';
import { isIndexSound } from '../database/index-database.ts';
import { readIdentity } from '../folder/identity.ts';
import { Layout } from '../folder/layout.ts';
import { listSessionFolders, requireWritable } from '../folder/prepare-folder.ts';
import { drawOnReserve } from '../folder/reserve.ts';
import { explainStorageError, isIndexDamage } from '../folder/storage-errors.ts';
import { openStore } from '../recovery/open-store.ts';
import type { Store } from '../store.ts';
import { INDEX_DAMAGED, type Inspection, inspectStore } from './inspect.ts';
import { mendSession } from './mend-session.ts';
import { SetAside } from './set-aside.ts';

/** A fault that keeps the library from being opened as it is, and the files that a repair sets aside for it. */
interface Obstacle {
  message: string;
  files: string[];
}

/** Checks a library that is not open. Without `repair`, it changes only what opening the library would. */
export async function checkLibrary(
  directory: string,
  { repair }: { repair?: boolean },
  surroundings: Surroundings,
): Promise<LibraryCheck> {
  const layout = new Layout(resolve(directory));
  try {
    requireWritable(layout);
    drawOnReserve(layout);
    const obstacles = findObstacles(layout);
    if (repair) return await repairLibrary(layout, obstacles, surroundings);
    if (obstacles.length === 0) return (await withStore(layout, surroundings, inspect)).report;
    const problems = obstacles.map(({ message }) => ({ message, repaired: false }));
    return { problems, sessions: listSessionFolders(layout).length, frames: 0 };
  } catch (error) {
    throw explainStorageError(error, layout.root);
  }
}

async function repairLibrary(layout: Layout, obstacles: Obstacle[], surroundings: Surroundings): Promise<LibraryCheck> {
  const aside = new SetAside(layout);
  for (const file of obstacles.flatMap(({ files }) => files)) aside.move(file);
  const before = await withStore(layout, surroundings, async (store) => {
    const inspection = await inspect(store);
    for (const session of inspection.findings) {
      if (session.journal !== 'newer') await mendSession(store, session, aside);
    }
    return inspection;
  });
  let after = before.report;
  if (before.findings.some(({ journal }) => journal !== 'newer')) {
    for (const file of indexFiles(layout)) aside.move(file);
    after = (await withStore(layout, surroundings, inspect)).report;
  }
  const left = new Set(after.problems.map(({ message }) => message));
  const mended = [...obstacles, ...before.report.problems].filter(({ message }) => !left.has(message));
  return {
    ...after,
    problems: [...mended.map(({ message }) => ({ message, repaired: true })), ...after.problems],
    ...(existsSync(aside.folder) && { setAside: aside.folder }),
  };
}

function findObstacles(layout: Layout): Obstacle[] {
  const obstacles: Obstacle[] = [];
  const hasSessions = listSessionFolders(layout).length > 0;
  const { state } = readIdentity(layout);
  if (state === 'damaged' || (state === 'missing' && hasSessions)) {
    obstacles.push({ message: `library.json is ${state}.`, files: [layout.identity] });
  }
  if (!statSync(layout.index, { throwIfNoEntry: false })?.size) {
    const message = 'The index is missing. A repair rebuilds it from the session folders.';
    if (hasSessions) obstacles.push({ message, files: indexFiles(layout) });
  } else if (isIndexDamaged(layout)) {
    obstacles.push({ message: INDEX_DAMAGED, files: indexFiles(layout) });
  }
  return obstacles;
}

function isIndexDamaged(layout: Layout): boolean {
  try {
    return !isIndexSound(layout);
  } catch (error) {
    if (isIndexDamage(error) || (error instanceof FramecapError && error.code === 'STORAGE_ERROR')) return true;
    throw error;
  }
}

/** The log goes first: left beside a new index, it would be taken for that one's. */
const indexFiles = ({ index }: Layout): string[] => [`${index}-wal`, `${index}-shm`, index];

const inspect = (store: Store): Promise<Inspection> => inspectStore(store, () => false);

async function withStore<Result>(
  layout: Layout,
  surroundings: Surroundings,
  use: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await openStore(layout, surroundings);
  try {
    return await use(store);
  } finally {
    await store.close();
  }
}
