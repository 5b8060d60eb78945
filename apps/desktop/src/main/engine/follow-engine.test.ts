import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { followEngine } from './follow-engine.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('the event stream outlasts a garbage collection while the lists are read', async () => {
  const transfer = { id: 'a' };
  const server = createServer((_, response) => {
    response.write(`${JSON.stringify({ type: 'transferChanged', transfer })}\n`);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const list = async () => {
    await delay(10);
    collectGarbage();
    await delay(10);
    return [];
  };
  const end = Promise.withResolvers();
  const engine = {
    origin: `http://127.0.0.1:${server.address().port}`,
    token: '',
    ended: end.promise,
    api: { captures: { list }, transfers: { list }, system: { settings: async () => ({}) } },
  };
  const reports = [];
  const following = followEngine(engine, { onActivity: (activity) => reports.push(activity), onSettings() {} });
  onTestFinished(() => end.resolve() ?? following);
  await expect.poll(() => reports.at(1), { timeout: 10_000 }).toEqual({ captures: [], transfers: [transfer] });
});
