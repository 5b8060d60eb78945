import { FramecapError } from '@framecap/shared/errors';
import { formatCount, formatSize } from '@framecap/shared/text/format';
import type { CommonFlags } from '../arguments.ts';
import { askEngine } from '../connection/with-engine.ts';
import { chooseSerial } from '../running/choose.ts';
import { interrupted } from '../terminal/interrupt.ts';
import { printResult, say, table } from '../terminal/output.ts';

export function devices(flags: CommonFlags): Promise<void> {
  return askEngine(flags, async ({ api }) => {
    const list = await api.devices.list();
    const rows = list.map(({ serial, model, state, androidVersion }) => [serial, model, state, androidVersion ?? '']);
    printResult(flags, list, table([['SERIAL', 'MODEL', 'STATE', 'ANDROID'], ...rows]));
    const adb = await api.devices.adb();
    if (adb.advice) say(adb.advice);
    for (const { serial, advice } of list) if (advice) say(`${serial}: ${advice}`);
  });
}

export async function pair(address: string | undefined, code: string | undefined, flags: CommonFlags): Promise<void> {
  if (address !== undefined && code === undefined) {
    throw new FramecapError('BAD_REQUEST', 'Give the six-digit code after the address: framecap pair ADDRESS CODE.');
  }
  await askEngine(flags, async ({ api }) => {
    const signal = interrupted();
    if (address !== undefined && code !== undefined) {
      const next =
        'Paired. If the phone is not listed, run "framecap connect" with the address on its Wireless debugging screen.';
      return printResult(flags, await api.devices.pair({ address, code }, { signal }), next);
    }
    const { id, qrText } = await api.devices.startQrPairing();
    const { renderUnicodeCompact } = await import('uqr');
    say(
      `${renderUnicodeCompact(qrText, { border: 2 })}\nOn the phone: Developer options > Wireless debugging > Pair device with QR code.`,
    );
    printResult(flags, await api.devices.finishQrPairing({ id }, { signal }), 'Paired and connected.');
  });
}

export function connect(address: string, flags: CommonFlags): Promise<void> {
  return askEngine(flags, async ({ api }) => {
    const result = await api.devices.connect({ address }, { signal: interrupted() });
    printResult(flags, result, `Connected as ${result.serial}`);
  });
}

export function disconnect(serial: string, flags: CommonFlags): Promise<void> {
  return askEngine(flags, async ({ api }) =>
    printResult(flags, await api.devices.disconnect({ serial }), 'Disconnected.'),
  );
}

export function agent(flags: CommonFlags & { device?: string }): Promise<void> {
  return askEngine(flags, async ({ api }) => {
    const status = await api.devices.agent({ serial: await chooseSerial(api, flags.device) });
    const rows = [
      ['Version', status.version ?? 'unknown'],
      ['Screen capture', status.permissions?.screen ? 'allowed' : 'asked for at each start'],
      ['Notifications', status.permissions?.notifications ? 'allowed' : 'not allowed'],
      ['Frames waiting', status.waitingFrames],
      ['Free space', status.freeBytes === null ? 'unknown' : formatSize(status.freeBytes)],
    ];
    printResult(
      flags,
      status,
      status.installed ? table(rows) : 'The agent is not installed. The first capture installs it.',
    );
  });
}

export function cleanup(flags: CommonFlags & { device?: string; force?: boolean }): Promise<void> {
  return askEngine(flags, async ({ api }) => {
    const result = await api.devices.cleanupTempFrames({
      serial: await chooseSerial(api, flags.device),
      force: flags.force,
    });
    printResult(flags, result, `Cleared ${formatCount(result.deletedFrames, 'temporary frame')}.`);
    if (result.undeliveredFrames > 0 && !flags.force) {
      say(
        `Kept ${formatCount(result.undeliveredFrames, 'frame')} that no library has yet. To clear those too, add --force.`,
      );
    }
  });
}
