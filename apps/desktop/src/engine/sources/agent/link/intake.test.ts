import { setImmediate as nextTurn } from 'node:timers/promises';
import { FramecapError } from '@framecap/shared/errors';
import type { SessionRecord } from '@framecap/shared/wire/records';
import { expect, test, vi } from 'vitest';
import { Intake } from './intake.ts';

const NONE = new Uint8Array(0);
const record = (seq: number): SessionRecord => ({ type: 'resumed', sessionId: 's', seq, time: 0 });

function slowDisk() {
  const writes: PromiseWithResolvers<void>[] = [];
  const sink = { record: () => writes[writes.push(Promise.withResolvers()) - 1].promise };
  return { writes, intake: new Intake(sink, 0), link: { acknowledge: vi.fn(), close: vi.fn() } };
}

test('acknowledges nothing before it is durable, and then many at once', async () => {
  const { writes, intake, link } = slowDisk();
  for (const seq of [1, 2, 3]) intake.take(record(seq), NONE, link);
  await nextTurn();
  expect(writes).toHaveLength(3);
  expect(link.acknowledge).not.toHaveBeenCalled();

  writes[0].resolve();
  writes[1].resolve();
  await expect.poll(() => link.acknowledge.mock.calls).toEqual([['s', 2]]);
});

test('holds the link back while too many bytes are in flight', async () => {
  const { writes, intake, link } = slowDisk();
  const tenMegabytes = new Uint8Array(10_000_000);
  expect(intake.take(record(1), tenMegabytes, link)).toBeUndefined();
  const room = intake.take(record(2), tenMegabytes, link);
  expect(await Promise.race([room, nextTurn('held')])).toBe('held');
  writes[0].resolve();
  await room;
});

test('after a failed write it closes the link, and takes that record again', async () => {
  const { writes, intake, link } = slowDisk();
  const full = new FramecapError('STORAGE_ERROR', 'full');
  intake.take(record(1), NONE, link);
  writes[0].reject(full);
  await intake.settle();
  await nextTurn();
  expect(link.close).toHaveBeenCalledWith(full);
  expect(link.acknowledge).not.toHaveBeenCalled();

  intake.take(record(1), NONE, link);
  expect(writes).toHaveLength(2);
});

test('passes over a double, and refuses a hole', () => {
  const { writes, intake, link } = slowDisk();
  intake.take(record(1), NONE, link);
  intake.take(record(1), NONE, link);
  expect(writes).toHaveLength(1);
  expect(() => intake.take(record(3), NONE, link)).toThrow('Record 3 follows 1');
});
