import type { Api } from '@framecap/shared/api/client';
import type { Frame } from '@framecap/shared/model/frame';
import type { CommonFlags } from '../arguments.ts';
import { askEngine } from '../connection/with-engine.ts';
import { chooseCapture, listCaptures, namedSerial } from '../running/choose.ts';
import { describeProgress, describeSession } from '../terminal/describe.ts';
import { printResult, table } from '../terminal/output.ts';

interface ControlFlags extends CommonFlags {
  device?: string;
}

function onCapture(id: string | undefined, flags: ControlFlags, act: (api: Api, sessionId: string) => Promise<void>) {
  return askEngine(flags, async ({ api }) => act(api, await chooseCapture(api, id, flags.device)));
}

function printFrame(flags: CommonFlags, frame: Frame): void {
  printResult(flags, frame, `Saved frame ${frame.frameNumber} of session ${frame.sessionId}`);
}

export function status(flags: CommonFlags): Promise<void> {
  return askEngine(flags, async ({ api }) => {
    const captures = await listCaptures(api);
    const rows = captures.map((c) => [c.sessionId, c.serial, c.state, describeProgress(c), c.name]);
    printResult(flags, captures, rows.length > 0 ? table(rows) : 'No capture is running.');
  });
}

export function pause(id: string | undefined, flags: ControlFlags): Promise<void> {
  return onCapture(id, flags, async (api, sessionId) =>
    printResult(flags, await api.captures.pause({ sessionId }), 'Paused.'),
  );
}

export function resume(id: string | undefined, flags: ControlFlags): Promise<void> {
  return onCapture(id, flags, async (api, sessionId) =>
    printResult(flags, await api.captures.resume({ sessionId }), 'Resumed.'),
  );
}

export function stop(id: string | undefined, flags: ControlFlags & { force?: boolean }): Promise<void> {
  return onCapture(id, flags, async (api, sessionId) => {
    const session = await api.captures.stop({ sessionId, force: flags.force });
    printResult(flags, session, session ? describeSession(session) : 'Called off before it began.');
  });
}

export function note(text: string, id: string | undefined, flags: ControlFlags & { star?: boolean }): Promise<void> {
  return onCapture(id, flags, async (api, sessionId) =>
    printFrame(flags, await api.captures.mark({ sessionId, note: text, starred: flags.star })),
  );
}

export function still(flags: ControlFlags): Promise<void> {
  return askEngine(flags, async ({ api }) => {
    const [only, another] = await listCaptures(api);
    const serial = namedSerial(flags.device) ?? (another ? undefined : only?.serial);
    printFrame(flags, await api.captures.still({ serial }));
  });
}
