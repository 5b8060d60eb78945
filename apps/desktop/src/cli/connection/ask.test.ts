import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { ask } from './ask.ts';

test("an engine's failure is thrown, and only a stranger on its port counts as no engine", async () => {
  const failure = { code: 'STORAGE_ERROR', message: 'The index is damaged.' };
  const server = createServer(({ url = '' }, response) =>
    response.writeHead(Number(url.slice(1))).end(JSON.stringify(failure)),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, token: 'token' };
  await expect(ask(address, '/507')).rejects.toMatchObject(failure);
  expect(await ask(address, '/401')).toBeNull();
});
