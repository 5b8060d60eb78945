import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode, toolScript } from '../bootstrap/run-tool.ts';
import { fromClosingLine, fromPlaywright, fromVitest, NOTHING, settle, type Tally } from './tally.ts';
import type { Tool } from './tools.ts';

const LINES_REPEATED = 20;

export interface Step {
  name: string;
  title: string;
  needs: Tool[];
  run(signal: AbortSignal): Promise<Tally>;
}

/** In order: the system and interface tests use the APK and the simulated phone that the agent's step builds. */
export const STEPS: Step[] = [
  {
    name: 'lint',
    title: 'Biome',
    needs: [],
    run: check(toolScript('@biomejs/biome', 'biome'), 'check', '--error-on-warnings'),
  },
  { name: 'types', title: 'tsc', needs: [], run: check(toolScript('typescript', 'tsc')) },
  { name: 'imports', title: 'Imports run one way', needs: [], run: check('scripts/imports/main.ts') },
  { name: 'unit', title: 'Unit tests', needs: [], run: vitest('unit') },
  { name: 'agent', title: "The agent's lint, tests and APK", needs: ['java'], run: agent },
  { name: 'build', title: 'The build', needs: [], run: check('scripts/build/main.ts') },
  { name: 'system', title: 'System tests', needs: ['java', 'adb'], run: vitest('system') },
  { name: 'interface', title: 'Playwright', needs: ['java', 'adb', 'chromium'], run: playwright },
];

/** It counts as one test. */
function check(...args: string[]): Step['run'] {
  return async (signal) => {
    const { succeeded, output } = await runAndListen(args, signal);
    return succeeded
      ? { ...NOTHING, passed: 1 }
      : { ...NOTHING, failed: 1, faults: linesOf(output).slice(0, LINES_REPEATED) };
  };
}

function vitest(project: string): Step['run'] {
  const args = [toolScript('vitest'), 'run', '--project', project, '--reporter=default', '--reporter=json'];
  return (signal) => withReport(fromVitest, (file) => runNode([...args, `--outputFile.json=${file}`], { signal }));
}

function playwright(signal: AbortSignal): Promise<Tally> {
  const args = [toolScript('@playwright/test', 'playwright'), 'test', '--reporter=list,json'];
  return withReport(fromPlaywright, (file) => runNode(args, { signal, env: { PLAYWRIGHT_JSON_OUTPUT_FILE: file } }));
}

async function agent(signal: AbortSignal): Promise<Tally> {
  const { succeeded, output } = await runAndListen(['scripts/agent/test.ts'], signal);
  return {
    ...settle(fromClosingLine(output), succeeded),
    faults: succeeded ? [] : linesOf(output).slice(-LINES_REPEATED),
  };
}

async function runAndListen(args: string[], signal: AbortSignal): Promise<{ succeeded: boolean; output: string }> {
  const parts: string[] = [];
  const succeeded = await runNode(args, { signal, onOutput: (text) => parts.push(text) });
  return { succeeded, output: parts.join('') };
}

const linesOf = (output: string): string[] => output.split('\n').filter((line) => line.trim() !== '');

async function withReport<Report>(
  read: (report: Report) => Tally,
  run: (file: string) => Promise<boolean>,
): Promise<Tally> {
  const folder = mkdtempSync(join(tmpdir(), 'framecap-report-'));
  const file = join(folder, 'report.json');
  try {
    const succeeded = await run(file);
    return settle(existsSync(file) ? read(JSON.parse(readFileSync(file, 'utf8'))) : NOTHING, succeeded);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
