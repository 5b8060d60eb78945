import { randomUUID } from 'node:crypto';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { FramecapError, messageOf } from '@framecap/shared/errors';

/** Replaces a file in the user's Framecap folder whole, or not at all. */
export async function saveFile(path: string, content: string | Uint8Array): Promise<void> {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(draft, content, { mode: 0o600, flush: true });
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    const message = `It could not be saved (${messageOf(cause)}). Check that ${dirname(path)} is writable.`;
    throw new FramecapError('STORAGE_ERROR', message, { cause });
  }
}
