import { PassThrough } from 'node:stream';
import type { LogLine } from '@framecap/shared/model/context';
import { expect, test, vi } from 'vitest';
import type { PhoneShell } from '../devices/phone-shell.ts';
import { streamLogcat } from './logcat.ts';
import { PhoneClock } from './phone-clock.ts';

const HOUR = 3_600_000;

test("lines on both sides of a jump of the phone's clock keep their real time, even in one chunk", async () => {
  let offset = HOUR;
  const phoneSeconds = (): string => ((Date.now() + offset) / 1000).toFixed(3);
  const logcat = new PassThrough();
  const open = vi.fn(async () => logcat);
  const shell: PhoneShell = { open, run: async () => ({ output: Buffer.from(phoneSeconds()), exitCode: 0 }) };
  const lines: LogLine[] = [];
  const streaming = streamLogcat(
    shell,
    new PhoneClock(shell, () => {}),
    (more) => lines.push(...more),
    new AbortController().signal,
  );
  await vi.waitUntil(() => open.mock.calls.length > 0);

  const before = `${phoneSeconds()} 1 1 I App: before\n`;
  offset = -5 * HOUR;
  logcat.end(`${before}${phoneSeconds()} 1 1 I App: after\n`);
  await streaming;
  expect(lines.map(({ message }) => message)).toEqual(['before', 'after']);
  for (const { timestamp } of lines) expect(Math.abs(Date.parse(timestamp) - Date.now())).toBeLessThan(60_000);
});
