import { resolve } from 'node:path';
import { FramecapError } from '@framecap/shared/errors';
import type { ExportRequest, Transfer } from '@framecap/shared/model/transfer';
import { formatCount } from '@framecap/shared/text/format';
import type { CommonFlags } from '../arguments.ts';
import type { Link } from '../connection/link.ts';
import { withEngine } from '../connection/with-engine.ts';
import { chooseSessionId } from '../running/choose.ts';
import { interrupted, whenAborted } from '../terminal/interrupt.ts';
import { printResult, say, showProgress } from '../terminal/output.ts';

interface ExportFlags extends CommonFlags, Pick<ExportRequest, 'format' | 'convert' | 'quality' | 'scale'> {
  range?: [number, number][];
  starred?: boolean;
  distinct?: boolean;
}

export function exportSession(typedId: string, target: string, flags: ExportFlags): Promise<void> {
  const { format, convert, quality, scale, range: ranges, starred, distinct } = flags;
  const request = { target: resolve(target), format, convert, quality, scale, filter: { ranges, starred, distinct } };
  return withEngine(flags, async (link) => {
    const sessionId = await chooseSessionId(link.api, typedId);
    const { path, done } = await follow(
      link,
      'Exporting',
      await link.api.transfers.export({ sessionId, ...request }, { signal: interrupted() }),
    );
    printResult(
      flags,
      { sessionId, format, path, frameCount: done },
      `Exported ${formatCount(done, 'frame')} to ${path}`,
    );
  });
}

export function importSession(source: string, flags: CommonFlags): Promise<void> {
  return withEngine(flags, async (link) => {
    const { sessionId, skipped } = await follow(
      link,
      'Importing',
      await link.api.transfers.import({ source: resolve(source) }, { signal: interrupted() }),
    );
    const session = await link.api.sessions.get({ sessionId: sessionId ?? '' });
    const text = `Imported ${formatCount(session.frameCount, 'frame')} as "${session.name}".\nSession ${session.id}`;
    printResult(flags, { ...session, skipped }, text);
  });
}

/** Shows progress until it is done; Ctrl-C cancels it. */
async function follow({ api, events, gone }: Link, verb: string, { id }: Transfer): Promise<Transfer> {
  const ended = new AbortController();
  events.subscribe((event) => {
    if (event.type !== 'transferChanged' || event.transfer.id !== id) return;
    showProgress(`${verb} ${event.transfer.done} of ${event.transfer.total}`);
    if (event.transfer.state !== 'running') ended.abort();
  }, ended.signal);
  if ((await api.transfers.get({ id })).state === 'running') {
    await whenAborted(AbortSignal.any([ended.signal, gone, interrupted()]));
    if (!ended.signal.aborted) await api.transfers.cancel({ id });
  }
  const transfer = await api.transfers.get({ id });
  for (const { file, reason } of transfer.skipped) say(`Skipped ${file}: ${reason}`);
  if (transfer.error) throw new FramecapError(transfer.error.code, transfer.error.message);
  if (transfer.state !== 'done') throw new FramecapError('CANCELLED', 'Cancelled. What it had written is removed.');
  return transfer;
}
