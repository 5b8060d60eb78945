import { setTimeout as delay } from 'node:timers/promises';
import { FramecapError } from '@framecap/shared/errors';
import { chooseLibrary } from '../../engine/host/surroundings.ts';
import type { CommonFlags } from '../arguments.ts';
import { interrupted, unlessInterrupted } from '../terminal/interrupt.ts';
import { say } from '../terminal/output.ts';
import { ownOrLink } from './join.ts';
import { type Link, openLink } from './link.ts';

const LOOK_EVERY_MS = 25;
const EXPLAIN_WAIT_AFTER_MS = 1500;

/** For work that has nothing to wind up, so that Ctrl-C ends it at once. */
export function askEngine(flags: CommonFlags, work: (link: Link) => Promise<void>): Promise<void> {
  return withEngine(flags, (link) => unlessInterrupted(work(link)));
}

/**
 * Joins the library's engine, or hosts one here for as long as this command, or one that joined it, needs it.
 * The work must heed `interrupted()`.
 */
export async function withEngine(flags: CommonFlags, work: (link: Link) => Promise<void>): Promise<void> {
  const found = await ownOrLink(chooseLibrary(flags.library, process.env), { hold: true });
  if ('joined' in found) {
    using link = found.joined;
    return await work(link);
  }
  const interruption = interrupted();
  const { hostEngine } = await import('../../engine/host/engine.ts');
  const engine = await hostEngine(found.ownership, { env: sharedEnvironment() });
  try {
    using link = await openLink(engine, { hold: false });
    if (!link)
      throw new FramecapError('SYSTEM_ERROR', 'Framecap cannot reach itself on 127.0.0.1. Check the firewall.');
    await work(link);
  } finally {
    // The Ctrl-C that ended this command's own work does not end that of the others; nor does it wait for a phone.
    await (interruption.aborted
      ? untilUnneeded(() => engine.isNeeded({ awaitPhones: false }))
      : untilUnneeded(() => engine.isNeeded() && !interruption.aborted));
    await engine.close({ leaveRejoined: true });
  }
}

/** Other commands may join this one's engine, and must not inherit its choice of phone. */
export function sharedEnvironment(): NodeJS.ProcessEnv {
  const { ANDROID_SERIAL: _own, ...shared } = process.env;
  return shared;
}

export async function untilUnneeded(isNeeded: () => boolean): Promise<void> {
  const explain = setTimeout(
    () => say('Waiting for other Framecap commands that use this one…'),
    EXPLAIN_WAIT_AFTER_MS,
  );
  while (isNeeded()) await delay(LOOK_EVERY_MS);
  clearTimeout(explain);
}
