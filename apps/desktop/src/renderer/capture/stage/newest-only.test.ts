import { expect, test, vi } from 'vitest';
import { newestOnly } from './newest-only.ts';

test('what comes during slow work is skipped, but for the newest, even when that work fails', async () => {
  const handled: number[] = [];
  const first = Promise.withResolvers<void>();
  const offer = newestOnly(async ({ number }: { number: number }) => {
    handled.push(number);
    if (number === 0) await first.promise;
  });
  for (const number of [0, 1, 2, 3]) offer({ number });
  expect(handled).toEqual([0]);
  first.reject(new Error('not an image'));
  await vi.waitFor(() => expect(handled).toEqual([0, 3]));
});
