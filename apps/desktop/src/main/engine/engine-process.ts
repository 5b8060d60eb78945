import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const LAST_WORDS_CHARACTERS = 2000;
const STOP_PATIENCE = 60_000;

export interface EngineCommand {
  /** A real Node: sharp is not safe inside Electron. */
  node: string;
  script: string;
  flags?: string[];
  env?: NodeJS.ProcessEnv;
}

export interface EngineProcess {
  /** What a window loads; it holds the token. */
  url: string;
  origin: string;
  token: string;
  ended: Promise<{ code: number | null; lastWords: string }>;
  /** Lets it stop its captures and store their frames. */
  stop(): Promise<void>;
}

/** Starts `framecap serve`, and waits for its address. It ends with this process, however that ends: its stdin closes. */
export async function startEngineProcess({ node, script, flags = [], env }: EngineCommand): Promise<EngineProcess> {
  const args = [script, 'serve', '--json', '--until-stdin-closes', ...flags];
  // Detached, so that neither a terminal's Ctrl-C nor, on Windows, the death of this process ends it mid-write.
  const child = spawn(node, args, { env, detached: true, windowsHide: true });
  let lastWords = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    lastWords = (lastWords + text).slice(-LAST_WORDS_CHARACTERS);
  });
  child.stdin.on('error', () => {});
  const ended = once(child, 'close').then(
    ([code]) => ({ code: code as number | null, lastWords: lastWords.trim() }),
    (error: Error) => ({ code: null, lastWords: `${node} could not be started: ${error.message}` }),
  );

  const firstLine = once(createInterface(child.stdout), 'line').then(([line]) => line as string);
  const answer = parseAnswer(await Promise.race([firstLine, ended.then(() => '')]));
  const stop = async (): Promise<void> => {
    child.stdin.end();
    const deadline = setTimeout(() => child.kill('SIGKILL'), STOP_PATIENCE);
    await ended;
    clearTimeout(deadline);
  };
  const { url, origin, token, error } = answer;
  if (url && origin && token) return { url, origin, token, ended, stop };
  await stop();
  throw new Error(error?.message ?? ((await ended).lastWords || 'The engine ended without a word.'));
}

function parseAnswer(line: string): { url?: string; origin?: string; token?: string; error?: { message: string } } {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}
