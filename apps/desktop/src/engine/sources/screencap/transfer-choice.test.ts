import { expect, test } from 'vitest';
import { type Transfer, TransferChoice } from './transfer-choice.ts';

function shareOfRaw(choice: TransferChoice, cost: Record<Transfer, number>, behind: boolean): number {
  const used = Array.from({ length: 400 }, () => {
    const transfer = choice.next(behind);
    choice.took(transfer, cost[transfer]);
    return transfer;
  });
  return used.filter((transfer) => transfer === 'raw').length / used.length;
}

test('keeps to the quicker way, and follows a link that changes', () => {
  const choice = new TransferChoice();
  expect(shareOfRaw(choice, { raw: 100, gzip: 300 }, true)).toBeGreaterThan(0.95);
  expect(shareOfRaw(choice, { raw: 3000, gzip: 300 }, true)).toBeLessThan(0.02);
});

test('risks no slow trial while it keeps up', () => {
  expect(shareOfRaw(new TransferChoice(), { raw: 3000, gzip: 300 }, false)).toBe(0);
});
