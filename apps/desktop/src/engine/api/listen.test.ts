import { once } from 'node:events';
import { get } from 'node:http';
import { Hono } from 'hono';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { NodeEnv } from './guard.ts';
import { listen } from './listen.ts';

test.each([
  [{ prefer: 'processing' }, [102, 102, 102, 102, 102, 102]],
  [{}, []],
])('a request with %o that takes six minutes hears %j meanwhile', async (headers, expected) => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const slow = new Hono<NodeEnv>().get('/', (context) => {
    vi.advanceTimersByTime(6 * 60_000);
    return context.text('done');
  });
  const listener = await listen(slow, [0]);
  onTestFinished(() => listener.close());
  const heard: number[] = [];
  const request = get(listener.origin, { headers }).on('information', ({ statusCode }) => heard.push(statusCode));
  const [response] = await once(request, 'response');
  expect([response.resume().statusCode, heard]).toEqual([200, expected]);
});
