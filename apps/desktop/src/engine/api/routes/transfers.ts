import { Readable } from 'node:stream';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import { frameFilterSchema } from '@framecap/shared/model/frame';
import { conversionSchema } from '@framecap/shared/model/transfer';
import { Hono } from 'hono';
import type { ZodType } from 'zod';
import type { Library } from '../../library/library.ts';
import type { Transfers } from '../../transfers/transfers.ts';
import { api } from './implementer.ts';

export function transferRoutes(transfers: Transfers) {
  return api.transfers.router({
    export: api.transfers.export.handler(({ input, signal }) => transfers.startExport(input, signal)),
    import: api.transfers.import.handler(({ input, signal }) => transfers.startImport(input.source, signal)),
    list: api.transfers.list.handler(() => transfers.list()),
    get: api.transfers.get.handler(({ input }) => transfers.get(input.id)),
    cancel: api.transfers.cancel.handler(async ({ input }) => {
      await transfers.cancel(input.id);
      return {};
    }),
  });
}

export function downloadRoutes(library: Library): Hono {
  return new Hono().get('/api/sessions/:sessionId/download', async ({ req }) => {
    const { streamZip } = await import('../../export/zip-download.ts');
    const filter = parseQuery('filter', frameFilterSchema, req.query('filter'));
    const conversion = parseQuery('conversion', conversionSchema, req.query('conversion'));
    const { name, bytes } = await streamZip(library, req.param('sessionId'), filter, conversion);
    const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return new Response(Readable.toWeb(bytes) as ReadableStream, {
      headers: {
        'content-type': 'application/zip',
        'content-disposition': `attachment; filename*=UTF-8''${encoded}`,
        'cache-control': 'no-store',
      },
    });
  });
}

function parseQuery<Value>(name: string, schema: ZodType<Value>, json = '{}'): Value {
  try {
    return schema.parse(JSON.parse(json));
  } catch (error) {
    throw new FramecapError(
      'BAD_REQUEST',
      `"${name}" must be JSON, with the fields that an export takes: ${messageOf(error)}`,
    );
  }
}
