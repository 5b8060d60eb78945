import { setTimeout as delay } from 'node:timers/promises';
import { FramecapError } from '@framecap/shared/errors';
import type { Engine } from '../../engine/host/engine.ts';
import { ownOrJoin } from '../../engine/host/own-or-join.ts';
import { chooseLibrary } from '../../engine/host/surroundings.ts';
import type { CommonFlags } from '../arguments.ts';
import { interrupted } from '../terminal/interrupt.ts';
import { say } from '../terminal/output.ts';
import { type Link, openLink } from './link.ts';

const LOOK_EVERY_MS = 25;
const EXPLAIN_WAIT_AFTER_MS = 1500;

/** Joins the library's engine, or hosts one here for as long as this command, or one that joined it, needs it. */
export async function withEngine(flags: CommonFlags, work: (link: Link) => Promise<void>): Promise<void> {
  const found = await ownOrJoin(chooseLibrary(flags.library, process.env), (address) =>
    openLink(address, { hold: true }),
  );
  if ('joined' in found) {
    using link = found.joined;
    return await work(link);
  }
  const interruption = interrupted();
  const { hostEngine } = await import('../../engine/host/engine.ts');
  const engine = await hostEngine(found.ownership, { env: process.env });
  try {
    using link = await openLink(engine, { hold: false });
    if (!link)
      throw new FramecapError('SYSTEM_ERROR', 'Framecap cannot reach itself on 127.0.0.1. Check the firewall.');
    await work(link);
  } finally {
    // The Ctrl-C that ended this command's own work does not end that of the others.
    await untilUnneeded(engine, interruption.aborted ? undefined : interruption);
    await engine.close({ leaveRejoined: true });
  }
}

export async function untilUnneeded(engine: Engine, giveUp?: AbortSignal): Promise<void> {
  const explain = setTimeout(
    () => say('Waiting for other Framecap commands that use this one…'),
    EXPLAIN_WAIT_AFTER_MS,
  );
  while (engine.isNeeded() && !giveUp?.aborted) await delay(LOOK_EVERY_MS);
  clearTimeout(explain);
}
