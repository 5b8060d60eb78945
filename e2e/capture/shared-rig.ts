import { readdirSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import type { PhoneOptions } from '../phone/index.ts';
import { Rig } from './rig.ts';

/** For `expect.poll`, on a machine that may be busy. */
export const PATIENTLY = { timeout: 60_000 };

/** One rig for a whole test file, as the agent's JVM takes seconds to start. */
export function sharedRig(phone: Omit<PhoneOptions, 'adb'> = {}): Rig {
  const rig = new Rig();
  beforeAll(() => rig.open(phone));
  afterEach(() => rig.stopAll());
  afterAll(() => rig.close());
  return rig;
}

/** Runs a start that fails, and checks that it leaves no session, capture or folder behind. */
export async function leavingNothing<Result>(rig: Rig, attempt: () => Promise<Result>): Promise<Result> {
  const traces = async () => ({
    sessions: (await rig.api.sessions.list()).map(({ id }) => id),
    captures: (await rig.api.captures.list()).map(({ sessionId }) => sessionId),
    folders: readdirSync(rig.sandbox.library, { recursive: true, encoding: 'utf8' }).filter((path) =>
      /[\da-f-]{36}$/.test(path),
    ),
  });
  const before = await traces();
  const result = await attempt();
  await expect.poll(traces, PATIENTLY).toEqual(before);
  return result;
}

export function failedStart(rig: Rig, request: Parameters<Rig['start']>[0] = {}): Promise<unknown> {
  return leavingNothing(rig, () => rig.start(request).catch((error: unknown) => error));
}
