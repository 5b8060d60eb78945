import type { EngineEvent } from '@framecap/shared/model/events';
import type { DataTag, QueryKey } from '@tanstack/react-query';
import { orpc, queryClient } from './api.ts';
import { connection, onEngineEvent } from './events.ts';

const REST_BETWEEN_REFETCHES = 250;

const stale = new Map<string, QueryKey>();
let refetching = false;

/** Keeps every cached answer in step with the engine's events. */
export function keepQueriesFresh(): void {
  onEngineEvent(apply);
  // Whatever happened while the stream was closed was missed.
  connection.subscribe(() => connection.get() === 'open' && markStale([]));
}

function apply(event: EngineEvent): void {
  switch (event.type) {
    case 'devicesChanged':
      patch(orpc.devices.list.queryKey(), () => event.devices);
      patch(orpc.devices.adb.queryKey(), () => event.adb);
      break;
    case 'captureChanged':
      patch(orpc.captures.list.queryKey(), (list) => upsert(list, event.capture, 'sessionId'));
      break;
    case 'captureRemoved':
      patch(orpc.captures.list.queryKey(), (list) => list.filter(({ sessionId }) => sessionId !== event.sessionId));
      break;
    case 'transferChanged':
      patch(orpc.transfers.list.queryKey(), (list) => upsert(list, event.transfer, 'id'));
      patch(orpc.transfers.get.queryKey({ input: { id: event.transfer.id } }), () => event.transfer);
      break;
    case 'sessionChanged': {
      const input = { sessionId: event.sessionId };
      markStale(orpc.sessions.list.key(), orpc.sessions.key({ input }), orpc.frames.key({ input }));
      break;
    }
    case 'presetsChanged':
      markStale(orpc.options.presets.key(), orpc.options.images.key());
      break;
    case 'systemChanged':
      markStale(orpc.system.key(), orpc.captures.plan.key());
      break;
  }
}

function patch<Data>(queryKey: DataTag<QueryKey, Data, Error>, change: (data: Data) => Data): void {
  // An answer on its way may be older than this event, and would overwrite it.
  if (queryClient.isFetching({ queryKey }) > 0) markStale(queryKey);
  queryClient.setQueryData<Data>(queryKey as QueryKey, (data) => data && change(data));
}

function upsert<Item>(list: Item[], item: Item, key: keyof Item): Item[] {
  const index = list.findIndex((each) => each[key] === item[key]);
  return index < 0 ? [...list, item] : list.with(index, item);
}

function markStale(...keys: QueryKey[]): void {
  for (const key of keys) stale.set(JSON.stringify(key), key);
  if (!refetching) void refetchStale();
}

/** One round at a time, so that a session that grows quickly never starves a slow query. */
async function refetchStale(): Promise<void> {
  refetching = true;
  while (stale.size > 0) {
    const keys = [...stale.values()];
    stale.clear();
    const round = Promise.all(keys.map(refetch));
    await Promise.race([round, rest(8 * REST_BETWEEN_REFETCHES)]);
    await rest(REST_BETWEEN_REFETCHES);
  }
  refetching = false;
}

async function refetch(queryKey: QueryKey): Promise<void> {
  // Invalidation joins a query's first fetch instead of repeating it, and that one may have begun too early.
  const early = queryClient.getQueryCache().findAll({ queryKey, fetchStatus: 'fetching' });
  await Promise.allSettled(early.map((query) => query.promise));
  await queryClient.invalidateQueries({ queryKey });
}

function rest(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
