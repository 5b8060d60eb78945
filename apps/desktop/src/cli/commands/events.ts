import { setTimeout as delay } from 'node:timers/promises';
import { readAddress } from '../../engine/host/ownership.ts';
import { chooseLibrary } from '../../engine/host/surroundings.ts';
import type { CommonFlags } from '../arguments.ts';
import { openLink } from '../connection/link.ts';
import { interrupted, whenAborted } from '../terminal/interrupt.ts';
import { say } from '../terminal/output.ts';

/** Only listens: it hosts no engine and keeps none open, so it ends when the engine does. */
export async function events(flags: CommonFlags): Promise<void> {
  const library = chooseLibrary(flags.library, process.env);
  const readerLeft = new AbortController();
  process.stdout.on('error', () => readerLeft.abort());
  const quit = AbortSignal.any([interrupted(), readerLeft.signal]);
  for (let tries = 0; !quit.aborted; tries++) {
    const address = readAddress(library);
    using link = address && (await openLink(address, { hold: false }));
    if (link) {
      say('Following events.');
      link.events.subscribe((event) => process.stdout.write(`${JSON.stringify(event)}\n`));
      return await whenAborted(AbortSignal.any([quit, link.gone]));
    }
    if (tries === 0) say('Waiting for Framecap to start on this library…');
    await delay(20);
  }
}
