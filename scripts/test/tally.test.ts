import { expect, test } from 'vitest';
import { describeTally, fromClosingLine, fromPlaywright, fromVitest, NOTHING, settle, sum } from './tally.ts';

test("adds up the three runners, and keeps each skip's name and reason", () => {
  const assertionResults = ['passed', 'failed', 'skipped', 'todo'].map((status) => ({
    status,
    fullName: `a ${status} one`,
  }));
  const annotations = [{ type: 'skip', description: 'no binary' }];
  const specs = ['expected', 'unexpected', 'flaky', 'skipped'].map((status) => ({
    title: 'window',
    tests: [{ status, annotations }],
  }));
  const total = sum([
    fromVitest({ testResults: [{ assertionResults }] }),
    fromPlaywright({ suites: [{ suites: [{ specs }] }] }),
    fromClosingLine('1 passed, 9 failed, 0 skipped\nBuilding\n40 passed, 0 failed, 0 skipped\n'),
  ]);
  expect(describeTally(total)).toBe('42 passed, 3 failed, 3 skipped');
  expect(total.skipped).toEqual(['a skipped one', 'a todo one', 'window: no binary']);
  expect(total.faults).toEqual(['a failed one', 'window: no binary', 'window: no binary']);
});

test('a runner that crashes, or that runs nothing, is a failure', () => {
  expect(settle({ ...NOTHING, passed: 5 }, true).failed).toBe(0);
  expect(settle({ ...NOTHING, passed: 5 }, false).failed).toBe(1);
  expect(settle(NOTHING, true).failed).toBe(1);
});
