import { setTimeout as delay } from 'node:timers/promises';
import { FramecapError } from '@framecap/shared/errors';
import { type Announcement, type Ownership, readAddress, tryToOwn } from './ownership.ts';

const PATIENCE_MS = 30_000;
const RETRY_MS = 50;

/**
 * Takes the library, or joins the engine that has it. `join` gives null if that engine does not answer, which happens
 * while it starts or closes; the next try then finds it ready, or gone.
 */
export async function ownOrJoin<Joined>(
  directory: string,
  join: (address: Announcement) => Promise<Joined | null>,
): Promise<{ ownership: Ownership } | { joined: Joined }> {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) {
    const ownership = tryToOwn(directory);
    if (ownership) return { ownership };
    const address = readAddress(directory);
    const joined = address && (await join(address));
    if (joined !== null) return { joined };
    await delay(RETRY_MS);
  }
  throw new FramecapError(
    'CONFLICT',
    `Another Framecap holds the library at ${directory} and does not answer. Close it, or choose another with --library.`,
  );
}
