import { type Api, createApiClient } from '@framecap/shared/api/client';
import { readEventLines } from '@framecap/shared/api/event-lines';
import { EVENTS_URL } from '@framecap/shared/api/urls';
import type { EngineEvent } from '@framecap/shared/model/events';
import { spawnCli } from './cli.ts';
import { createSandbox, type Sandbox } from './sandbox.ts';

export interface TestEngine extends Omit<Sandbox, 'remove'> {
  api: Api;
  origin: string;
  url: string;
  token: string;
  pid: number;
  /** Every event so far. */
  events: EngineEvent[];
  /** A request with the token. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** SIGKILL. The folders stay, for another engine on the same `sandbox`. */
  kill(): Promise<void>;
  /** Ends it cleanly, and removes its folders unless the sandbox was given. */
  close(): Promise<void>;
}

/** Runs `framecap serve` as a child process. */
export async function startTestEngine(
  options: { env?: NodeJS.ProcessEnv; sandbox?: Sandbox; main?: string } = {},
): Promise<TestEngine> {
  const sandbox = options.sandbox ?? createSandbox(options.env);
  const cli = spawnCli(['serve', '--json', '--port', '0', '--until-stdin-closes'], {
    env: { ...sandbox.env, ...options.env },
    main: options.main,
  });
  const { url, origin, token } = JSON.parse(await cli.waitFor('stdout', /^.*\n/));
  const request = (path: string, init: RequestInit = {}) =>
    fetch(origin + path, { ...init, headers: { authorization: `Bearer ${token}`, ...init.headers } });

  const events: EngineEvent[] = [];
  const stream = (await request(EVENTS_URL)).body as ReadableStream<Uint8Array>;
  (async () => {
    for await (const event of readEventLines(stream)) events.push(event);
  })().catch(() => {});

  return {
    ...sandbox,
    api: createApiClient(origin, token),
    origin,
    url,
    token,
    pid: cli.process.pid as number,
    events,
    fetch: request,
    async kill() {
      cli.process.kill('SIGKILL');
      await cli.result;
    },
    async close() {
      cli.process.stdin?.end();
      const { code, stderr } = await cli.result;
      if (!options.sandbox) sandbox.remove();
      if (code) throw new Error(`The engine ended with code ${code}:\n${stderr}`);
    },
  };
}
