import { readFileSync, statSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { contract } from '@framecap/shared/api/contract';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestEngine, type TestEngine } from '../harness/engine.ts';

let engine: TestEngine;
let bearer: { authorization: string };
beforeAll(async () => {
  engine = await startTestEngine();
  bearer = { authorization: `Bearer ${engine.token}` };
});
afterAll(() => engine.close());

/** Unlike fetch, this sends the path and the Host exactly as given. */
function get(path: string, headers = {}) {
  return new Promise((resolve, reject) => {
    const sent = request({ host: '127.0.0.1', port: new URL(engine.origin).port, path, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    );
    sent.on('error', reject).end();
  });
}

test.each([
  '/',
  '/api/sessions',
  '/api/events',
  '/api/previews',
  '/api/openapi.json',
  '/api/sessions/x/frames/0/image',
])('%s needs the token', async (path) => {
  expect((await get(path)).status).toBe(401);
  expect((await get(path, { authorization: `Bearer ${engine.token}x` })).status).toBe(401);
});

test.each([
  { host: 'framecap.example' },
  { host: '127.0.0.1:1' },
  { origin: 'http://framecap.example' },
  { origin: 'null' },
  { 'sec-fetch-site': 'same-site', 'sec-fetch-dest': 'image' },
])('%o is refused even with the token', async (headers) => {
  expect((await get('/api/sessions', { ...bearer, ...headers })).status).toBe(403);
});

test('the token in the address becomes a cookie, and leaves the address', async () => {
  const { status, headers } = await get(`/?token=${engine.token}`);
  expect([status, headers.location]).toEqual([303, '/']);
  expect(headers['set-cookie'][0]).toMatch(/HttpOnly; SameSite=Lax/);
  const answer = await get('/api/sessions', { cookie: headers['set-cookie'][0].split(';')[0], origin: engine.origin });
  expect(answer).toMatchObject({ status: 200, body: '[]' });
  expect(answer.headers['content-security-policy']).toMatch(/^default-src 'none';.*script-src 'self';/);
  expect((await get(`/api/sessions?token=${engine.token}`)).status).toBe(401);
});

test.each([
  '/../../package.json',
  '/..%2f..%2fpackage.json',
  '/assets/..%5c..%5c..%5cpackage.json',
  '/api/sessions/..%2f..%2fengine.json/frames/0/image',
  '/api/sessions/x/frames/..%2fengine.json/thumbnail',
])('%s reaches no file', async (path) => {
  const { status, body } = await get(path, bearer);
  expect([400, 404]).toContain(status);
  expect(JSON.parse(body).code).toMatch(/NOT_FOUND|BAD_REQUEST/);
});

test('only the user can read the token, and it is in no log', async () => {
  await get(`/?token=${engine.token}`, { host: 'framecap.example' });
  await engine.api.captures.start({ serial: 'demo', options: { capture: { limit: { frames: 1 } } } });
  const file = join(engine.library, 'engine.json');
  expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({ origin: engine.origin, token: engine.token });
  if (process.platform !== 'win32')
    expect([file, engine.library].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o700]);
  const log = readFileSync(join(engine.home, 'logs', 'framecap.log'), 'utf8');
  expect(log).toContain(engine.origin);
  expect(log).not.toContain(engine.token);
});

test('a bad request names its field, and malformed JSON is no crash', async () => {
  const post = (body: string) =>
    engine.fetch('/api/exports', { method: 'POST', body, headers: { 'content-type': 'application/json' } });
  const wrong = await post(JSON.stringify({ sessionId: 'x', target: '/x', scale: 9 }));
  expect([wrong.status, await wrong.json()]).toEqual([
    400,
    expect.objectContaining({ code: 'BAD_REQUEST', message: expect.stringMatching(/^scale: /) }),
  ]);
  expect((await post('{')).status).toBe(400);
});

test('a body may be absent or chunked, as curl sends it, but not huge', async () => {
  const post = (path: string, headers: object, body?: string) =>
    new Promise((resolve, reject) => {
      const sent = request(engine.origin + path, { method: 'POST', headers: { ...bearer, ...headers } }, (response) =>
        resolve(text(response).then(JSON.parse)),
      );
      sent.useChunkedEncodingByDefault = false;
      sent.on('error', reject).end(body);
    });
  const json = { 'content-type': 'application/json' };
  expect(await post('/api/captures/x/pause', {})).toMatchObject({ code: 'NOT_FOUND' });
  const chunked = { ...json, 'transfer-encoding': 'chunked' };
  expect(await post('/api/captures/plan', chunked, '{"serial":"demo"}')).toMatchObject({ source: 'demo' });
  const huge = { ...json, 'content-length': 50 * 2 ** 20 };
  expect(await post('/api/images', huge, '{}')).toMatchObject({ message: expect.stringContaining('at most 48 MB') });
});

test('the OpenAPI document has every route', async () => {
  const { paths } = await (await engine.fetch('/api/openapi.json')).json();
  for (const procedure of Object.values(contract).flatMap(Object.values)) {
    const { path, method, summary } = procedure['~orpc'].route;
    expect(paths[path][method.toLowerCase()].summary).toBe(summary);
  }
  expect(paths['/captures'].post.requestBody.content['application/json'].schema.properties).toHaveProperty('serial');
  expect(paths).toHaveProperty(['/events', 'get']);
});
