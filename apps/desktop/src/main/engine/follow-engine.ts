import { setTimeout as delay } from 'node:timers/promises';
import { readEventLines } from '@framecap/shared/api/event-lines';
import { EVENTS_URL } from '@framecap/shared/api/urls';
import type { Activity } from '@framecap/shared/model/activity';
import type { Settings } from '@framecap/shared/model/settings';
import type { RunningEngine } from './engine-keeper.ts';

const RETRY_MILLISECONDS = 500;

interface Follower {
  onActivity(activity: Activity): void;
  onSettings(settings: Settings): void;
}

/** Reports what the engine is doing until it ends. It needs no window, since macOS runs on without one. */
export async function followEngine(engine: RunningEngine, follower: Follower): Promise<void> {
  const ended = new AbortController();
  void engine.ended.then(() => ended.abort());
  while (!ended.signal.aborted) {
    const attempt = new AbortController();
    // The stream breaks when the engine ends, or when it takes a library over from a command that ended.
    await follow(engine, follower, AbortSignal.any([ended.signal, attempt.signal])).catch(() => {});
    attempt.abort();
    await delay(RETRY_MILLISECONDS, null, { signal: ended.signal }).catch(() => {});
  }
}

async function follow({ api, origin, token }: RunningEngine, follower: Follower, signal: AbortSignal): Promise<void> {
  // The stream opens before the lists are read, so that nothing falls between them.
  // The response itself is kept: Node closes the unread body of one that has become garbage.
  const response = await fetch(origin + EVENTS_URL, { headers: { authorization: `Bearer ${token}` }, signal });
  const captures = new Map((await api.captures.list()).map((capture) => [capture.sessionId, capture]));
  const transfers = new Map((await api.transfers.list()).map((transfer) => [transfer.id, transfer]));
  const report = (): void =>
    follower.onActivity({ captures: [...captures.values()], transfers: [...transfers.values()] });
  report();
  follower.onSettings(await api.system.settings());

  for await (const event of readEventLines(response.body as ReadableStream<Uint8Array>)) {
    if (event.type === 'systemChanged') follower.onSettings(await api.system.settings());
    if (event.type === 'captureChanged') captures.set(event.capture.sessionId, event.capture);
    else if (event.type === 'captureRemoved') captures.delete(event.sessionId);
    else if (event.type === 'transferChanged') transfers.set(event.transfer.id, event.transfer);
    else continue;
    report();
  }
}
