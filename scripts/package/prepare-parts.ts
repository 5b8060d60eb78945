import { ensureApk } from '../agent/apk.ts';
import { buildStaleParts, type Part, removeOldChunks } from '../build/parts.ts';

/** Builds what a package holds, and nothing that an earlier build left. It prints nothing on stdout, which is npm's. */
export async function prepareParts(parts: Part[]): Promise<void> {
  await buildStaleParts(parts);
  for (const part of parts) removeOldChunks(part);
  await ensureApk(console.error);
}
