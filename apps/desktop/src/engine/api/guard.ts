import { FramecapError } from '@framecap/shared/errors';
import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { timingSafeEqual } from 'hono/utils/buffer';
import { ticketCheck } from './tickets.ts';

export type NodeEnv = { Bindings: HttpBindings };

/** Lets in only requests that are addressed to this engine, come from its own page or a script, and hold the token. */
export function guard(token: string): MiddlewareHandler<NodeEnv> {
  const isToken = async (given: string | undefined): Promise<boolean> =>
    given !== undefined && (await timingSafeEqual(given, token));
  const spendTicket = ticketCheck(token);

  return async (context, next) => {
    const port = context.env.incoming.socket.localPort;
    refuseForeigners(context, port);
    // Browsers share cookies between ports, so each engine needs a name of its own.
    const cookie = `framecap-${port}`;
    const bearer = /^Bearer (.+)$/i.exec(context.req.header('authorization') ?? '')?.[1];
    const isKnown = await isToken(bearer ?? getCookie(context, cookie));
    const { token: inAddress, ticket } = context.req.path === '/' ? context.req.query() : {};
    if ((inAddress ?? ticket) !== undefined && (spendTicket(ticket) || isKnown || (await isToken(inAddress)))) {
      setCookie(context, cookie, token, { httpOnly: true, sameSite: 'Lax' });
      // The redirect takes the token out of the address bar.
      return context.redirect('/', 303);
    }
    if (isKnown) return next();
    throw new FramecapError(
      'UNAUTHORIZED',
      'The token is missing or out of date. Open the address that Framecap printed when it started, ' +
        'or send its token as "Authorization: Bearer TOKEN".',
    );
  };
}

function refuseForeigners({ req }: Context<NodeEnv>, port: number | undefined): void {
  // Another name for this address would be DNS rebinding.
  const host = req.header('host');
  if (host !== `127.0.0.1:${port}` && host !== `localhost:${port}`) {
    throw new FramecapError('PERMISSION_DENIED', `Framecap answers only at http://127.0.0.1:${port}.`);
  }
  const origin = req.header('origin');
  // A page on another local port sends the cookie, and no Origin, with an <img>; only this header gives it away.
  const fromOtherPage = ['same-site', 'cross-site'].includes(req.header('sec-fetch-site') ?? '');
  const opensApp = req.path === '/' && req.header('sec-fetch-dest') === 'document';
  if ((origin !== undefined && origin !== `http://${host}`) || (fromOtherPage && !opensApp)) {
    throw new FramecapError('PERMISSION_DENIED', 'Framecap refuses requests from other web pages.');
  }
}
