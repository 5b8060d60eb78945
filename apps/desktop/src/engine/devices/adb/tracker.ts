import { FramecapError } from '@framecap/shared/errors';
import type { AdbStatus } from '@framecap/shared/model/device';
import { backOff, rest, withDeadline } from '../../runtime/waiting.ts';
import { MISSING_ADB_ADVICE } from '../advice.ts';
import { ADB_TIMEOUT, type AdbServer, adbWords, isRefusal } from './adb-server.ts';

/** Each serial with adb's word for its state. */
export type Listing = ReadonlyMap<string, string>;

export interface Tracking {
  server: AdbServer;
  findBinary: () => string | null;
  report: (status: AdbStatus, listing: Listing) => void;
}

const ASK_EVERY = 1000;
/** A server that vanishes is usually being replaced by another tool, which should win the race to start one. */
const RESTART_GRACE = 3000;
const READY: AdbStatus = { state: 'ready', advice: null };
const NOTHING: Listing = new Map();

/** Reports the server's list until the signal ends. It outlives the server, and starts one where there is none. */
export async function trackTransports(tracking: Tracking, signal: AbortSignal): Promise<void> {
  let failures = 0;
  let mayStartAt = 0;
  while (!signal.aborted) {
    const error = await followServer(tracking, signal, () => {
      failures = 0;
      mayStartAt = Number.POSITIVE_INFINITY;
    });
    if (signal.aborted) return;
    mayStartAt = Math.min(mayStartAt, performance.now() + RESTART_GRACE);
    let status = statusAfter(error, tracking);
    const binary = isRefusal(error) && tracking.server.address.ours ? tracking.findBinary() : null;
    if (binary && performance.now() >= mayStartAt) {
      const failure = await startServer(tracking.server, binary, signal);
      mayStartAt = performance.now() + RESTART_GRACE;
      if (!failure) continue;
      status = failure;
    }
    tracking.report(status, NOTHING);
    await rest(backOff(failures++, 1000), signal);
  }
}

/** Resolves with whatever ended the connection. */
async function followServer({ server, report }: Tracking, signal: AbortSignal, onListed: () => void): Promise<unknown> {
  const scope = new AbortController();
  signal.addEventListener('abort', () => scope.abort(), { signal: scope.signal });
  try {
    const client = await server.client(scope.signal);
    let listing = new Map<string, string>();
    let notifications = 0;
    await withDeadline({ timeout: ADB_TIMEOUT, signal, late: () => server.silence() }, async () => {
      const tracker = await client.trackDevices();
      tracker.on('error', (error) => scope.abort(error));
      tracker.on('changeSet', ({ added, changed, removed }) => {
        for (const { id } of removed) listing.delete(id);
        for (const { id, type } of [...added, ...changed]) listing.set(id, type);
        notifications += 1;
        onListed();
        report(READY, listing);
      });
    });
    // A quiet tracker may mean a frozen server; and some versions do not announce every state, such as `unauthorized`.
    for (;;) {
      await rest(ASK_EVERY, scope.signal);
      const before = notifications;
      const devices = await server.call((asking) => asking.listDevices(), { signal: scope.signal });
      if (notifications !== before) continue;
      listing = new Map(devices.map(({ id, type }) => [id, type]));
      report(READY, listing);
    }
  } catch (error) {
    return error;
  } finally {
    scope.abort();
  }
}

function statusAfter(error: unknown, { server, findBinary }: Tracking): AdbStatus {
  if (error instanceof FramecapError) return { state: 'unreachable', advice: error.message };
  const { label, ours } = server.address;
  if (ours && isRefusal(error) && !findBinary()) return { state: 'missing', advice: MISSING_ADB_ADVICE };
  const remedy = ours ? 'Framecap keeps trying.' : 'Check that it runs there and that the address is right.';
  return { state: 'unreachable', advice: `adb cannot be reached at ${label}: ${adbWords(error)}. ${remedy}` };
}

async function startServer(server: AdbServer, binary: string, signal: AbortSignal): Promise<AdbStatus | null> {
  try {
    await server.start(binary, signal);
    return null;
  } catch (error) {
    const advice = `${binary} could not start its server (${adbWords(error).trim()}). Choose another adb in Settings.`;
    return { state: 'unreachable', advice };
  }
}
