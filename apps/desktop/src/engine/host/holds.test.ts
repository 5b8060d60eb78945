import { expect, test } from 'vitest';
import { Holds } from './holds.ts';

test('a closing engine takes no new command, and waits for those that it has', async () => {
  const holds = new Holds();
  const command = new AbortController();
  holds.add(command.signal);
  holds.refuseMore();
  expect(() => holds.add(new AbortController().signal)).toThrow(/is closing/);
  setImmediate(() => command.abort());
  await holds.letFinish();
  expect(holds.any).toBe(false);
});
