import { CHANGED_PERCENT_HEADER, THUMBNAIL_WIDTHS } from '@framecap/shared/api/urls';
import { FramecapError } from '@framecap/shared/errors';
import type { Frame } from '@framecap/shared/model/frame';
import { type Context, Hono } from 'hono';
import { readImage } from '../../library/images/decode.ts';
import { diffImages } from '../../library/images/diff.ts';
import type { OpenLibrary } from '../../library/open-library.ts';

const FRAME = '/api/sessions/:sessionId/frames/:frameNumber{[0-9]+}';

export function imageRoutes(library: OpenLibrary): Hono {
  const frameAt = (path: { sessionId: string; frameNumber: string }): Frame =>
    library.getFrame(path.sessionId, Math.min(Number(path.frameNumber), Number.MAX_SAFE_INTEGER));

  return new Hono()
    .get(`${FRAME}/image`, (context) => {
      const frame = frameAt(context.req.param());
      return sendImage(context, `image/${frame.format}`, frame.sha256, () => readImage(library.pathOf(frame)));
    })
    .get(`${FRAME}/thumbnail`, (context) => {
      const frame = frameAt(context.req.param());
      const width = THUMBNAIL_WIDTHS.find((width) => String(width) === (context.req.query('width') ?? '320'));
      if (!width)
        throw new FramecapError('BAD_REQUEST', `A thumbnail's width is one of ${THUMBNAIL_WIDTHS.join(', ')}.`);
      return sendImage(context, 'image/jpeg', `${frame.sha256}-${width}`, () => library.thumbnail(frame, width));
    })
    .get(`${FRAME}/diff/:otherSession/:otherFrame{[0-9]+}`, (context) => {
      const { otherSession, otherFrame, ...path } = context.req.param();
      const [a, b] = [frameAt(path), frameAt({ sessionId: otherSession, frameNumber: otherFrame })];
      return sendImage(context, 'image/png', `${a.sha256}-${b.sha256}`, async () => {
        const { png, changedPercent } = await diffImages(library.pathOf(a), library.pathOf(b));
        context.header(CHANGED_PERCENT_HEADER, String(changedPercent));
        return png;
      });
    });
}

/**
 * `no-store`, because a copy in a browser's disk cache would outlive the deletion of its frame, and no header lets a
 * browser cache in memory alone. A client that keeps a copy of its own can check it by the entity tag.
 */
async function sendImage(
  context: Context,
  type: string,
  version: string,
  load: () => Promise<Buffer>,
): Promise<Response> {
  const headers = { etag: `"${version}"`, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };
  if (context.req.header('if-none-match') === headers.etag) return context.body(null, 304, headers);
  return context.body((await load()) as Buffer<ArrayBuffer>, 200, { ...headers, 'content-type': type });
}
