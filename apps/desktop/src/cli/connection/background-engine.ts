import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { type ErrorCode, FramecapError } from '@framecap/shared/errors';
import { chooseLibrary } from '../../engine/host/surroundings.ts';
import type { CommonFlags } from '../arguments.ts';
import { ownOrLink } from './join.ts';
import type { Link } from './link.ts';
import { sharedEnvironment } from './with-engine.ts';

/** Like `withEngine`, but with no engine running it starts one that outlives this command, and ends when unneeded. */
export async function withLastingEngine(flags: CommonFlags, work: (link: Link) => Promise<void>): Promise<void> {
  const library = chooseLibrary(flags.library, process.env);
  for (;;) {
    const found = await ownOrLink(library, { hold: true });
    if ('joined' in found) {
      using link = found.joined;
      return await work(link);
    }
    found.ownership.release();
    await startInBackground(library);
  }
}

async function startInBackground(library: string): Promise<void> {
  const args = [...process.execArgv, process.argv[1] ?? '', 'serve', '--until-idle', '--json', '--library', library];
  const child = spawn(process.execPath, args, {
    env: sharedEnvironment(),
    detached: true,
    windowsHide: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  child.unref();
  const answer = await text(child.stdout.take(1));
  const { error } = JSON.parse(answer || '{}') as { error?: { code: ErrorCode; message: string } };
  if (error) throw new FramecapError(error.code, error.message);
  if (!answer) throw new FramecapError('SYSTEM_ERROR', 'The engine did not start. Run "framecap serve" to see why.');
}
