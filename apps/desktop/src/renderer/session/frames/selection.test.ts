import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isSelected, NOTHING, selectRange, toggleFrame } from './selection.ts';

test('joins ranges that touch, and splits one around a toggled frame', () => {
  const joined = selectRange(selectRange(NOTHING, 9, 5), 0, 4);
  expect(joined).toEqual([[0, 9]]);
  expect(toggleFrame(joined, 3)).toEqual([
    [0, 2],
    [4, 9],
  ]);
});

test('behaves like a set of numbers, and stays sorted and apart', async () => {
  const frame = fc.nat(40);
  const steps = fc.array(fc.tuple(frame, fc.option(frame)), { maxLength: 30 });
  const property = fc.property(steps, (clicks) => {
    let selection = NOTHING;
    const model = new Set<number>();
    for (const [one, other] of clicks) {
      if (other === null) {
        selection = toggleFrame(selection, one);
        if (!model.delete(one)) model.add(one);
      } else {
        selection = selectRange(selection, one, other);
        for (let n = Math.min(one, other); n <= Math.max(one, other); n++) model.add(n);
      }
    }
    for (let n = 0; n <= 40; n++) expect(isSelected(selection, n)).toBe(model.has(n));
    for (const [index, [first]] of selection.entries()) {
      expect(first).toBeGreaterThan((selection[index - 1]?.[1] ?? -2) + 1);
    }
  });
  await fc.assert(property, { seed: 1 });
});
