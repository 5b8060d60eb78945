import { parseOptions } from '@framecap/shared/options/check-options';
import { expect, test } from 'vitest';
import { unappliedOptions } from './unapplied-options.ts';

test('names each option that was set and needs the agent, and no others', () => {
  const options = parseOptions({
    storage: { saveFrames: true, fileNaming: { prefix: 'a' } },
    notification: { color: '#f00', priority: 'low' },
  });
  expect(unappliedOptions(options, 'screencap')).toEqual([
    expect.stringMatching(/: storage.saveFrames, notification.color\.$/),
  ]);
  expect([unappliedOptions(options, 'agent'), unappliedOptions(parseOptions({}), 'demo')]).toEqual([[], []]);
});
