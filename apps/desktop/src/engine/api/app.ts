import { FramecapError } from '@framecap/shared/errors';
import { OpenAPIHandler } from '@orpc/openapi/fetch';
import type { AnyRouter } from '@orpc/server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { secureHeaders } from 'hono/secure-headers';
import type { Log } from '../runtime/surroundings.ts';
import { toApiError } from './api-error.ts';
import { guard, type NodeEnv } from './guard.ts';
import { type LiveSources, liveStreams } from './live-streams.ts';
import { pages } from './pages.ts';

const MAX_BODY_MEGABYTES = 48;

export interface AppParts {
  token: string;
  log: Log;
  /** Handlers for the whole shared contract. */
  router: AnyRouter;
  byteRoutes: Hono[];
  live: LiveSources;
  rendererDirectory(): string;
}

export function createApp({ token, log, router, byteRoutes, live, rendererDirectory }: AppParts): Hono<NodeEnv> {
  const json = new OpenAPIHandler(router, {
    clientInterceptors: [({ next }) => next().catch((error: unknown) => Promise.reject(toApiError(error, log)))],
  });
  const app = new Hono<NodeEnv>();
  app.onError((error) => {
    const failure = toApiError(error, log);
    return Response.json(failure.toJSON(), { status: failure.status });
  });
  app.notFound(({ req }) => {
    throw new FramecapError('NOT_FOUND', `There is no ${req.method} ${req.path}. /api/openapi.json lists the routes.`);
  });
  app.use(guard(token));
  // These write to the socket themselves, so they come before the middleware that adds headers.
  app.route('/', liveStreams(live));
  app.use(hardenedHeaders, limitBody);
  for (const routes of byteRoutes) app.route('/', routes);
  app.get('/api/openapi.json', async () => Response.json(await (await import('./openapi.ts')).openApiDocument()));
  app.all('/api/*', async (context) => {
    const { response } = await json.handle(context.req.raw, { prefix: '/api', context: {} });
    response?.headers.set('cache-control', 'no-store');
    return response ?? context.notFound();
  });
  return app.route('/', pages(rendererDirectory));
}

const hardenedHeaders = secureHeaders({
  strictTransportSecurity: false,
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    styleSrc: ["'self'"],
    imgSrc: ["'self'", 'blob:', 'data:'],
    fontSrc: ["'self'"],
    connectSrc: ["'self'"],
    baseUri: ["'none'"],
    formAction: ["'none'"],
    frameAncestors: ["'none'"],
  },
});

const limitBody = bodyLimit({
  maxSize: MAX_BODY_MEGABYTES * 1024 * 1024,
  onError: () => {
    throw new FramecapError('BAD_REQUEST', `A request may hold at most ${MAX_BODY_MEGABYTES} MB.`);
  },
});
