import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';

/** No segment starts with a dot or holds a separator of any system, so a match cannot leave the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** Serves the built interface. */
export function pages(directory: () => string): Hono {
  return new Hono().get('*', async (context) => {
    const isIndex = context.req.path === '/';
    const path = isIndex ? '/index.html' : context.req.path;
    const bytes = PLAIN_PATH.test(path) ? await readFile(join(directory(), path)).catch(() => null) : null;
    if (bytes) return context.body(bytes, 200, { 'content-type': getMimeType(path) ?? 'application/octet-stream' });
    if (isIndex) throw new FramecapError('NOT_FOUND', 'The interface is not built. Run "npm run build".');
    return context.notFound();
  });
}
