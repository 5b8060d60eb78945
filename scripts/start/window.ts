import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { messageOf } from '@framecap/shared/errors';
import { WINDOW_OPENED } from '../../apps/desktop/src/main/launcher-protocol.ts';
import { APP } from '../bootstrap/checkout.js';

/** Runs the Electron app to its end. If it never got as far as a window, this gives the reason. */
export async function runWindow(binary: string, quit: AbortSignal): Promise<{ code: number } | { obstacle: string }> {
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  const child = spawn(binary, [APP], {
    env: { ...inherited, FRAMECAP_NODE: process.execPath },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  quit.addEventListener('abort', () => child.kill());
  let early: string | null = '';
  const hear = (text: string): void => {
    if (early === null) return void process.stderr.write(text);
    early += text;
    if (!early.includes(WINDOW_OPENED)) return;
    early = null;
    console.error('Framecap is open in its window.');
  };
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', hear);
  try {
    const [code, signal] = await once(child, 'close');
    // A second start ends at once with 0, having raised the first one's window.
    if (early === null || code === 0 || quit.aborted) return { code: quit.aborted ? 0 : (code ?? 1) };
    return { obstacle: explain(early, signal ?? code) };
  } catch (error) {
    return { obstacle: `Electron could not be started (${messageOf(error)})` };
  }
}

function explain(output: string, ending: string | number): string {
  if (/SUID sandbox|No usable sandbox/.test(output)) {
    return "this system does not let an unpackaged Electron set up its sandbox (Ubuntu does not since 24.04; Framecap's deb package works)";
  }
  const library = /error while loading shared libraries: (\S+?):/.exec(output)?.[1];
  if (library) return `Electron needs the system library ${library}`;
  return `Electron ended at once (${output.trim().split('\n').at(-1) || ending})`;
}
