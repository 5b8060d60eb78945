import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT } from './checkout.js';

/** The script behind a package's command. Node runs it directly, which needs no shell on Windows. */
export function toolScript(packageName: string, command = packageName): string {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return join(folder, typeof bin === 'string' ? bin : (bin[command] ?? ''));
}

export interface RunOptions {
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
  /** Also hears what it prints, on either stream. */
  onOutput?(text: string): void;
}

/** Runs a script on this Node, at the root, and says whether it succeeded. */
export async function runNode(args: string[], { env, signal, onOutput }: RunOptions = {}): Promise<boolean> {
  const output = onOutput ? 'pipe' : 'inherit';
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    env: { ...process.env, PATH: dirname(process.execPath) + delimiter + process.env.PATH, ...env },
    stdio: ['ignore', output, output],
  });
  const interrupt = (): void => void child.kill('SIGINT');
  signal?.addEventListener('abort', interrupt);
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream]?.setEncoding('utf8').on('data', (text: string) => {
      process[stream].write(text);
      onOutput?.(text);
    });
  }
  const [code] = await once(child, 'close');
  signal?.removeEventListener('abort', interrupt);
  return code === 0;
}
