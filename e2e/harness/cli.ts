import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI_MAIN = fileURLToPath(new URL('../../apps/desktop/src/cli/main.ts', import.meta.url));

export interface CliResult {
  /** Null if a signal ended it. */
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunningCli {
  process: ChildProcess;
  result: Promise<CliResult>;
  /** Gives the first match in all that it has printed there; rejects if it ends without one. */
  waitFor(stream: 'stdout' | 'stderr', pattern: RegExp): Promise<string>;
}

/** `env` is a sandbox's. */
export function spawnCli(args: string[], options: { env: NodeJS.ProcessEnv; cwd?: string }): RunningCli {
  const child = spawn(process.execPath, [CLI_MAIN, ...args], options);
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (text: string) => {
      printed[stream] += text;
    });
  }
  child.stdin.on('error', () => {});
  const result = new Promise<CliResult>((resolve) => child.once('close', (code) => resolve({ code, ...printed })));
  return {
    process: child,
    result,
    waitFor: (stream, pattern) =>
      new Promise((resolve, reject) => {
        const look = () => {
          const match = pattern.exec(printed[stream]);
          if (match) resolve(match[0]);
        };
        child[stream].on('data', look);
        look();
        result.then(({ code, stderr }) => reject(new Error(`framecap ended (${code}) before ${pattern}:\n${stderr}`)));
      }),
  };
}

export function runCli(args: string[], options: { env: NodeJS.ProcessEnv; cwd?: string }): Promise<CliResult> {
  return spawnCli(args, options).result;
}

/** Runs it with `--json`, and gives the value; throws with what it printed if it fails. */
export async function runCliJson(args: string[], options: { env: NodeJS.ProcessEnv; cwd?: string }) {
  const { code, stdout, stderr } = await runCli([...args, '--json'], options);
  if (code !== 0) throw new Error(`framecap ${args.join(' ')} ended with ${code}:\n${stderr}`);
  return JSON.parse(stdout);
}
