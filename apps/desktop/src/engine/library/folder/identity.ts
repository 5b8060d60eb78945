import { existsSync, readFileSync, rmSync } from 'node:fs';
import { publishDraft } from './durable-files.ts';
import type { Layout } from './layout.ts';
import { tooNew } from './storage-errors.ts';

/** Of the folder and its journals. The index has a version of its own. */
export const FORMAT_VERSION = 1;
const FORMAT_NAME = 'framecap-library';

export type Identity = { state: 'missing' | 'damaged' } | { state: 'sound'; id: string };

/** Throws for a library of a later format. */
export function readIdentity(layout: Layout): Identity {
  if (!existsSync(layout.identity)) return { state: 'missing' };
  const { format, version, id } = parseObject(readFileSync(layout.identity, 'utf8'));
  if (typeof version === 'number' && version > FORMAT_VERSION) throw tooNew(layout.root);
  if (format !== FORMAT_NAME || typeof version !== 'number' || typeof id !== 'string') return { state: 'damaged' };
  return { state: 'sound', id };
}

export function writeIdentity(layout: Layout, id: string): void {
  const draft = `${layout.identity}.draft`;
  rmSync(draft, { force: true });
  publishDraft(draft, layout.identity, `${JSON.stringify({ format: FORMAT_NAME, version: FORMAT_VERSION, id })}\n`);
}

function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}
