import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '@framecap/shared/errors';
import type { AgentBuildReport } from '../../apps/desktop/src/engine/system/agent-build.ts';
import type { Progress } from '../agent/run.ts';

/** Runs the agent's build, telling the terminal and, through `reportFile`, the app. It never fails. */
export async function buildAgentAndReport(
  build: (progress: Progress) => Promise<void>,
  reportFile: string,
): Promise<void> {
  const report = (state: AgentBuildReport['state'], message: string): void => {
    mkdirSync(dirname(reportFile), { recursive: true });
    const draft = `${reportFile}.${process.pid}`;
    writeFileSync(draft, JSON.stringify({ state, message, pid: process.pid } satisfies AgentBuildReport));
    renameSync(draft, reportFile);
  };
  report('building', 'Starting');
  try {
    await build((step) => {
      console.error(step);
      report('building', step);
    });
    rmSync(reportFile, { force: true });
  } catch (error) {
    console.error(`The agent was not built, so phones are captured with screencap.\n${messageOf(error)}`);
    const toolIsMissing = ((error as Error).cause as NodeJS.ErrnoException | undefined)?.code === 'ENOENT';
    const remedy = toolIsMissing
      ? 'Install a JDK (17 or later) and Maven, then start Framecap again.'
      : 'Its build failed. Run "npm run agent" to see why; it needs a JDK (17 or later), Maven and, at first, the network.';
    report('failed', remedy);
  }
}
