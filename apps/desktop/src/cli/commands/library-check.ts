import { existsSync } from 'node:fs';
import type { LibraryCheck } from '@framecap/shared/api/library';
import { FramecapError } from '@framecap/shared/errors';
import { formatCount } from '@framecap/shared/text/format';
import { ownOrJoin } from '../../engine/host/own-or-join.ts';
import { chooseLibrary, openSurroundings } from '../../engine/host/surroundings.ts';
import { checkLibrary } from '../../engine/library/check/check-library.ts';
import type { CommonFlags } from '../arguments.ts';
import { openLink } from '../connection/link.ts';
import { printResult } from '../terminal/output.ts';

export async function libraryCheck(flags: CommonFlags & { repair?: boolean }): Promise<void> {
  const directory = chooseLibrary(flags.library, process.env);
  if (!existsSync(directory))
    throw new FramecapError('NOT_FOUND', `There is no library at ${directory}. Check --library.`);
  const report = await examine(directory, flags.repair === true);
  const lines = report.problems.map(({ message, repaired }) => `${repaired ? 'Repaired' : 'Problem'}: ${message}`);
  const remaining = report.problems.filter(({ repaired }) => !repaired).length;
  const verdict = remaining === 0 ? 'All is well.' : `${formatCount(remaining, 'problem')}.`;
  lines.push(`${formatCount(report.sessions, 'session')}, ${formatCount(report.frames, 'frame')}. ${verdict}`);
  if (report.setAside) lines.push(`What the repair replaced is kept in ${report.setAside}`);
  printResult(flags, report, lines.join('\n'));
  if (remaining > 0) process.exitCode = 1;
}

async function examine(directory: string, repair: boolean): Promise<LibraryCheck> {
  const found = await ownOrJoin(directory, (address) => openLink(address, { hold: true })).catch((error: unknown) => {
    // A read-only library cannot be locked, nor changed by anyone, and can still be read.
    if (!repair && error instanceof FramecapError && error.code === 'STORAGE_ERROR') return { ownership: null };
    throw error;
  });
  if ('joined' in found) {
    using link = found.joined;
    if (repair) throw new FramecapError('CONFLICT', 'Framecap is using this library. Close it, then repair.');
    return await link.api.library.check();
  }
  using parts = new DisposableStack();
  parts.defer(() => found.ownership?.release());
  return await checkLibrary(directory, { repair }, parts.use(openSurroundings(process.env)));
}
