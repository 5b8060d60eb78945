import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { issueTicket, ticketCheck } from './tickets.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a ticket works once, and only with its own token', () => {
  const accepts = ticketCheck('secret');
  const ticket = issueTicket('secret');
  const tries = [undefined, '', issueTicket('other'), `0${ticket}`, `${ticket}é`, ticket, ticket];
  expect(tries.map((each) => accepts(each))).toEqual([false, false, false, false, false, true, false]);
});

test('a ticket lasts a minute, and does not outlive its engine', () => {
  const accepts = ticketCheck('secret');
  const stale = issueTicket('secret');
  vi.advanceTimersByTime(2000);
  const fresh = issueTicket('secret');
  vi.advanceTimersByTime(59_000);
  expect([accepts(stale), ticketCheck('secret')(fresh), accepts(fresh)]).toEqual([false, false, true]);
});
