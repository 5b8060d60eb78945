export interface Tally {
  passed: number;
  failed: number;
  /** The name of each skipped test, with the reason where its runner gives one. */
  skipped: string[];
  /** What is known of the failures, to repeat under the summary: a long log is often read only at its end. */
  faults: string[];
}

export const NOTHING: Tally = { passed: 0, failed: 0, skipped: [], faults: [] };

export function sum(tallies: Tally[]): Tally {
  return {
    passed: tallies.reduce((total, { passed }) => total + passed, 0),
    failed: tallies.reduce((total, { failed }) => total + failed, 0),
    skipped: tallies.flatMap(({ skipped }) => skipped),
    faults: tallies.flatMap(({ faults }) => faults),
  };
}

export function describeTally({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed} failed, ${skipped.length} skipped`;
}

/** A runner that fails outside any test, or that runs none, still counts as a failure. */
export function settle(counted: Tally, succeeded: boolean): Tally {
  const empty = counted.passed + counted.skipped.length === 0;
  return { ...counted, failed: Math.max(counted.failed, succeeded && !empty ? 0 : 1) };
}

export interface VitestReport {
  testResults: { assertionResults: { fullName: string; status: string }[] }[];
}

export function fromVitest({ testResults }: VitestReport): Tally {
  return count(
    testResults.flatMap((file) => file.assertionResults.map(({ fullName, status }) => ({ name: fullName, status }))),
  );
}

export interface PlaywrightSuite {
  suites?: PlaywrightSuite[];
  specs?: { title: string; tests: { status: string; annotations: { type: string; description?: string }[] }[] }[];
}

export function fromPlaywright({ suites = [], specs = [] }: PlaywrightSuite): Tally {
  const statuses: Record<string, string> = { expected: 'passed', skipped: 'skipped' };
  const tests = specs.flatMap(({ title, tests }) =>
    tests.map(({ status, annotations }) => {
      const reason = annotations.find(({ type }) => type === 'skip')?.description;
      return { name: reason ? `${title}: ${reason}` : title, status: statuses[status] ?? 'failed' };
    }),
  );
  return sum([count(tests), ...suites.map(fromPlaywright)]);
}

/** Reads the last line of the form that `describeTally` writes. */
export function fromClosingLine(output: string): Tally {
  const [, passed, failed, skipped] =
    [...output.matchAll(/^(\d+) passed, (\d+) failed, (\d+) skipped\r?$/gm)].at(-1) ?? [];
  const unnamed = Array.from({ length: Number(skipped ?? 0) }, () => 'a test of the agent (see its surefire-reports)');
  return { passed: Number(passed ?? 0), failed: Number(failed ?? 0), skipped: unnamed, faults: [] };
}

function count(tests: { name: string; status: string }[]): Tally {
  return {
    passed: tests.filter(({ status }) => status === 'passed').length,
    failed: tests.filter(({ status }) => status === 'failed').length,
    skipped: tests.filter(({ status }) => status !== 'passed' && status !== 'failed').map(({ name }) => name),
    faults: tests.filter(({ status }) => status === 'failed').map(({ name }) => name),
  };
}
