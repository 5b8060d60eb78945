import { accessSync } from 'node:fs';
import type { Session } from '@framecap/shared/model/session';
import { formatSize } from '@framecap/shared/text/format';
import { ownOrJoin } from '../../engine/host/own-or-join.ts';
import type { Ownership } from '../../engine/host/ownership.ts';
import { chooseLibrary, openSurroundings } from '../../engine/host/surroundings.ts';
import { openLibrary } from '../../engine/library/open-library.ts';
import type { CommonFlags } from '../arguments.ts';
import { printResult, table } from '../terminal/output.ts';

const FIRST_STEP = 'Try: framecap capture --device demo --frames 10';

/** Over in a moment, so with no engine running it opens the library without hosting one. */
export async function sessions(flags: CommonFlags): Promise<void> {
  const directory = chooseLibrary(flags.library, process.env);
  // A mistyped folder should not become a library just by being looked at.
  if (isAbsent(directory)) return printResult(flags, [], `There is no library at ${directory} yet. ${FIRST_STEP}`);
  const found = await ownOrJoin(directory, async (address) => {
    const { ask } = await import('../connection/ask.ts');
    return ask<Session[]>(address, '/api/sessions');
  });
  const list = 'joined' in found ? found.joined : await readSessions(found.ownership);
  printResult(flags, list, flags.json ? '' : describe(list));
}

function isAbsent(directory: string): boolean {
  try {
    accessSync(directory);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT';
  }
}

async function readSessions(ownership: Ownership): Promise<Session[]> {
  await using parts = new AsyncDisposableStack();
  parts.defer(() => ownership.release());
  const library = await openLibrary(ownership.directory, parts.use(openSurroundings(process.env)));
  parts.defer(() => library.close());
  return library.listSessions();
}

function describe(list: Session[]): string {
  if (list.length === 0) return `No sessions yet. ${FIRST_STEP}`;
  const rows = list.map((s) => [s.id, localTime(s.startedAt), s.state, s.frameCount, formatSize(s.bytes), s.name]);
  return table([['ID', 'STARTED', 'STATE', 'FRAMES', 'SIZE', 'NAME'], ...rows]);
}

function localTime(instant: string): string {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}
