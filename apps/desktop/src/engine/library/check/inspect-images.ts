import { hash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import pLimit from 'p-limit';
import { IMAGE_FILE, type Layout } from '../folder/layout.ts';

export interface ImageFindings {
  missing: string[];
  /** Not the bytes that were captured. */
  altered: string[];
  /** Named like a frame's image, but no frame's. */
  unlisted: string[];
}

/** `expected` holds the SHA-256 of each file that frames name. */
export async function inspectImages(
  layout: Layout,
  sessionId: string,
  expected: ReadonlyMap<string, string>,
): Promise<ImageFindings> {
  const present = new Set((await readdir(layout.session(sessionId))).filter((name) => IMAGE_FILE.test(name)));
  const altered: string[] = [];
  await pLimit(2).map(
    [...present].filter((file) => expected.has(file)),
    async (file) => {
      const bytes = await readFile(layout.image(sessionId, file)).catch(() => null);
      if (!bytes || hash('sha256', bytes) !== expected.get(file)) altered.push(file);
    },
  );
  return {
    missing: [...expected.keys()].filter((file) => !present.has(file)).sort(),
    altered: altered.sort(),
    unlisted: [...present].filter((file) => !expected.has(file)).sort(),
  };
}
