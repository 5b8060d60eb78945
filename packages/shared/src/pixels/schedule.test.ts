import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import vectors from '../../vectors/schedule.json' with { type: 'json' };
import { ChangeTrigger, settleBound, TickGrid } from './schedule.ts';

test.each(vectors.ticks)('$name', ({ interval, steps }) => {
  const grid = new TickGrid(interval);
  for (const { resumeAt, now, tick, skipped } of steps) {
    if (resumeAt !== undefined) grid.resume(resumeAt);
    else expect(grid.take(now)).toEqual(tick === null ? null : { tick, skipped, due: tick * interval });
  }
});

test.each(vectors.polls)('$name', ({ polls, ...rules }) => {
  const trigger = new ChangeTrigger(rules);
  expect(polls.map((poll) => trigger.poll(poll))).toEqual(polls.map((poll) => poll.trigger));
});

test('however late the wakes, each tick is either served once or counted as skipped', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 100, max: 2000 }), fc.array(fc.nat(5000), { minLength: 1 }), (period, waits) => {
      const grid = new TickGrid(period);
      let [now, ticks] = [0, 0];
      for (const wait of waits) {
        now += wait;
        const taken = grid.take(now);
        if (taken) ticks += 1 + taken.skipped;
      }
      expect(ticks).toBe(Math.floor(now / period) + 1);
    }),
    { seed: 13 },
  );
});

test('a lasting change is captured within the bound, however the screen moves', async () => {
  await fc.assert(
    fc.property(fc.nat(3000), fc.array(fc.nat(3), { minLength: 200, maxLength: 200 }), (settle, moves) => {
      const trigger = new ChangeTrigger({ threshold: 10, maxInterval: 0, settle });
      trigger.captured(-100);
      const index = moves.findIndex((movedPercent, poll) =>
        trigger.poll({ time: poll * 100, changePercent: 50, movedPercent }),
      );
      expect(index * 100).toBeGreaterThanOrEqual(settle);
      expect(index * 100).toBeLessThan(settleBound(settle) + 100);
    }),
    { seed: 14 },
  );
});
