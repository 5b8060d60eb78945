import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNode, toolScript } from '../bootstrap/run-tool.ts';
import { fromClosingLine, fromPlaywright, fromVitest, NOTHING, settle, type Tally } from './tally.ts';
import type { Tool } from './tools.ts';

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
  return async (signal) => ({ ...NOTHING, [(await runNode(args, { signal })) ? 'passed' : 'failed']: 1 });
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
  const output: string[] = [];
  const succeeded = await runNode(['scripts/agent/test.ts'], { signal, onOutput: (text) => output.push(text) });
  return settle(fromClosingLine(output.join('')), succeeded);
}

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
