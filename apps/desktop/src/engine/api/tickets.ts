import { createHmac, timingSafeEqual } from 'node:crypto';

/** Time enough for a browser's cold start. */
const VALID_MS = 60_000;

const sign = (token: string, issued: number): string =>
  `${issued}.${createHmac('sha256', token).update(`ticket ${issued}`).digest('base64url')}`;

/** Stands in for the token where other users of the computer can read it, as on a browser's command line. */
export function issueTicket(token: string, now: number = Date.now()): string {
  return sign(token, now);
}

/** Gives the check that accepts each of a token's tickets once, while it is fresh. */
export function ticketCheck(token: string): (ticket: string | undefined) => boolean {
  const spent = new Set<number>();
  // An engine that takes over another's token does not know which of that one's tickets were spent.
  const since = Date.now();
  return (ticket = '') => {
    const issued = Number.parseInt(ticket, 10);
    const [given, right] = [Buffer.from(ticket), Buffer.from(sign(token, issued))];
    const isGenuine = given.length === right.length && timingSafeEqual(given, right);
    if (!isGenuine || issued < Math.max(since, Date.now() - VALID_MS) || spent.has(issued)) return false;
    spent.add(issued);
    return true;
  };
}
