import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { agentFolder } from './paths.ts';

/** Is told of each step of a build as it begins. */
export type Progress = (step: string) => void;

/** For short-lived JVMs: the optimising compiler would cost more than it gains. */
export const QUICK_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

const INSTALL_ADVICE = 'The agent is built with JDK 17 or later and Maven 3.8 or later. Install both.';

export function javaTool(name: 'java' | 'javac' | 'jar' | 'keytool'): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name;
}

/** Runs a tool in the agent's folder and gives all that it printed. A failure's message holds that too. */
export async function run(command: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  // Maven is a batch file on Windows, which only the command interpreter can start.
  const line = command === 'mvn' && process.platform === 'win32' ? ['/d', '/c', command, ...args] : undefined;
  const child = spawn(line ? 'cmd.exe' : command, line ?? args, {
    cwd: agentFolder,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const chunks: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => chunks.push(chunk));
  const [code] = await once(child, 'close').catch((cause) => {
    throw new Error(`${command} could not be started. ${INSTALL_ADVICE}`, { cause });
  });
  const output = Buffer.concat(chunks).toString();
  if (code !== 0) throw new Error(`${output.trim()}\n${command} failed`);
  return output;
}

/** The body of a script: a failure prints its message alone. */
export async function runScript(body: (progress: Progress) => Promise<void>): Promise<void> {
  await body(console.log).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
