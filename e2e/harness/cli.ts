import { type ChildProcess, spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI_MAIN = fileURLToPath(new URL('../../apps/desktop/src/cli/main.ts', import.meta.url));

/** The bundle that users run, which `npm run build` makes. */
export const BUILT_CLI = fileURLToPath(new URL('../../bin/framecap.js', import.meta.url));

export interface CliOptions {
  /** A sandbox's. */
  env: NodeJS.ProcessEnv;
  cwd?: string;
  main?: string;
}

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

export function spawnCli(args: string[], options: CliOptions): RunningCli {
  const child = spawn(process.execPath, [options.main ?? CLI_MAIN, ...args], options);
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

export function runCli(args: string[], options: CliOptions): Promise<CliResult> {
  return spawnCli(args, options).result;
}

/** Runs it with `--json`, and gives the value; throws with what it printed if it fails. */
export async function runCliJson(args: string[], options: CliOptions) {
  const { code, stdout, stderr } = await runCli([...args, '--json'], options);
  if (code !== 0) throw new Error(`framecap ${args.join(' ')} ended with ${code}:\n${stderr}`);
  return JSON.parse(stdout);
}
