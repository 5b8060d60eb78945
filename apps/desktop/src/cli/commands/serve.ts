import { setTimeout as delay } from 'node:timers/promises';
import { issueTicket } from '../../engine/api/tickets.ts';
import { type EngineOptions, hostEngine } from '../../engine/host/engine.ts';
import type { EngineAddress, Ownership } from '../../engine/host/ownership.ts';
import { chooseLibrary } from '../../engine/host/surroundings.ts';
import type { CommonFlags } from '../arguments.ts';
import { ownOrLink } from '../connection/join.ts';
import { untilUnneeded } from '../connection/with-engine.ts';
import { interrupted, whenAborted } from '../terminal/interrupt.ts';
import { printResult, say } from '../terminal/output.ts';

/** Time for the command that started a background engine to join it. */
const JOIN_WITHIN_MS = 10_000;
/** A browser keeps a page's preferences by its port, so the same one is used whenever it is free. */
const USUAL_PORT = 47_420;

interface ServeFlags extends CommonFlags {
  port?: number;
  open?: boolean;
  /** For a parent that may die without a word, such as the window's process. */
  untilStdinCloses?: boolean;
  /** For `capture --detach`. */
  untilIdle?: boolean;
}

/** While another engine has the library, this gives that one's address, and takes over at the same address when it ends. */
export async function serve(flags: ServeFlags): Promise<void> {
  const library = chooseLibrary(flags.library, process.env);
  const quit = flags.untilStdinCloses ? AbortSignal.any([interrupted(), stdinClosed()]) : interrupted();
  let announced: EngineAddress | undefined;
  const announce = ({ origin, token }: EngineAddress): void => {
    if (announced?.token === token) return;
    announced = { origin, token };
    const url = `${origin}/?token=${token}`;
    printResult(flags, { url, origin, token }, url);
    if (flags.open) void openInBrowser(announced);
  };
  try {
    while (!quit.aborted) {
      const found = await ownOrLink(library, { hold: false });
      if ('ownership' in found) {
        const usual = flags.port === undefined ? [USUAL_PORT, 0] : [flags.port];
        const place = announced
          ? { ports: [Number(new URL(announced.origin).port)], token: announced.token }
          : { ports: usual };
        return await host(found.ownership, { env: process.env, ...place }, flags, quit, announce);
      }
      using link = found.joined;
      say('Framecap is already running on this library; this is its address.');
      announce(link);
      if (flags.untilIdle) return;
      await whenAborted(AbortSignal.any([quit, link.gone]));
    }
  } finally {
    if (flags.untilStdinCloses) process.stdin.destroy();
  }
}

async function host(
  ownership: Ownership,
  options: EngineOptions,
  flags: ServeFlags,
  quit: AbortSignal,
  announce: (address: EngineAddress) => void,
): Promise<void> {
  const engine = await hostEngine(ownership, options);
  announce(engine);
  if (flags.untilIdle) {
    const deadline = performance.now() + JOIN_WITHIN_MS;
    while (!engine.isNeeded() && !quit.aborted && performance.now() < deadline) await delay(5);
    await untilUnneeded(() => engine.isNeeded() && !quit.aborted);
  } else {
    await whenAborted(quit);
  }
  await engine.close({ leaveRejoined: flags.untilIdle === true });
}

/** Other users can read a browser's command line, so it gets a ticket, not the token. */
async function openInBrowser({ origin, token }: EngineAddress): Promise<void> {
  const { default: open } = await import('open');
  await open(`${origin}/?ticket=${issueTicket(token)}`).catch(() =>
    say('No browser could be started. Open the address above in one.'),
  );
}

function stdinClosed(): AbortSignal {
  const closed = new AbortController();
  process.stdin
    .on('close', () => closed.abort())
    .on('end', () => closed.abort())
    .resume();
  return closed.signal;
}
