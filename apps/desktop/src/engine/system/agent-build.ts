import { readFileSync } from 'node:fs';
import type { AgentBuild } from '@framecap/shared/model/system';
import { agentBuildFile, findAgentApk } from '../runtime/resources.ts';

/** What `npm start` writes while it builds the agent, and leaves behind if it could not. */
export interface AgentBuildReport {
  state: 'building' | 'failed';
  message: string;
  pid: number;
}

const HOW_TO_BUILD = 'Install a JDK (17 or later) and Maven, then run "npm run agent".';

export function readAgentBuild(env: NodeJS.ProcessEnv, reportFile = agentBuildFile()): AgentBuild {
  // The report is about the checkout's own agent, not one that the user named.
  const report = env.FRAMECAP_AGENT_APK ? null : readReport(reportFile);
  return describeAgentBuild(findAgentApk(env) !== null, report);
}

function describeAgentBuild(hasApk: boolean, report: AgentBuildReport | null): AgentBuild {
  if (report?.state === 'building' && isRunning(report.pid)) return { state: 'building', message: report.message };
  if (hasApk) return { state: 'ready', message: null };
  return { state: 'missing', message: report?.state === 'failed' ? report.message : HOW_TO_BUILD };
}

/** Calls back at each step of a build under way, and at its end. It never keeps the process alive. */
export function watchAgentBuild(env: NodeJS.ProcessEnv, onChange: () => void, reportFile = agentBuildFile()): void {
  let last = readAgentBuild(env, reportFile);
  if (last.state !== 'building') return;
  const timer = setInterval(() => {
    const now = readAgentBuild(env, reportFile);
    if (now.state !== 'building') clearInterval(timer);
    if (now.state !== last.state || now.message !== last.message) onChange();
    last = now;
  }, 500).unref();
}

function readReport(file: string): AgentBuildReport | null {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as AgentBuildReport;
  } catch {
    return null;
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
