import { explainStorageError } from '../../library/folder/storage-errors.ts';
import type { OpenLibrary } from '../../library/open-library.ts';
import { api } from './implementer.ts';

export function libraryRoutes(library: OpenLibrary) {
  // Damage deep in the index shows only when a query reaches it.
  const routes = api.use(async ({ next }) => {
    try {
      return await next();
    } catch (error) {
      throw explainStorageError(error, library.directory);
    }
  });
  const { sessions, frames } = routes;
  return {
    sessions: {
      list: sessions.list.handler(() => library.listSessions()),
      get: sessions.get.handler(({ input }) => library.getSession(input.sessionId)),
      update: sessions.update.handler(({ input }) => library.updateSession(input.sessionId, input)),
      delete: sessions.delete.handler(({ input }) => library.deleteSessions(input.sessionIds)),
      restore: sessions.restore.handler(({ input }) => {
        library.restoreSessions(input.sessionIds);
        return {};
      }),
      timeline: sessions.timeline.handler(({ input }) => library.timeline(input.sessionId, input.buckets, input)),
      logs: sessions.logs.handler(({ input }) => library.logsAround(input.sessionId, input)),
    },
    frames: {
      list: frames.list.handler(({ input }) =>
        library.listFrames(input.sessionId, input.filter, input.offset, input.limit),
      ),
      locate: frames.locate.handler(async ({ input }) => ({
        found: await library.locateFrame(input.sessionId, input.filter, input.at),
      })),
      get: frames.get.handler(({ input }) => library.getFrame(input.sessionId, input.frameNumber)),
      update: frames.update.handler(({ input }) => library.updateFrame(input.sessionId, input.frameNumber, input)),
      delete: frames.delete.handler(async ({ input }) => ({
        deleted: await library.deleteFrames(input.sessionId, input.filter),
      })),
    },
    library: {
      check: routes.library.check.handler(() => library.check()),
      search: routes.library.search.handler(({ input }) => library.search(input.query)),
    },
  };
}
