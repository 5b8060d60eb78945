import { once } from 'node:events';
import { parseArgs } from 'node:util';
import type { LogLine } from '../../log.ts';
import { type Command, lines, notSimulated } from '../command.ts';

const LEVELS = 'VDIWEFS';
const FORMATS = ['threadtime', 'epoch', 'year', 'UTC', 'printable', 'usec'];

export const logcat: Command = async (args, { phone: { logBuffer }, out, signal }) => {
  const [text, texts] = [{ type: 'string' }, { type: 'string', multiple: true }] as const;
  const options = { v: texts, b: texts, T: text, t: text, d: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const formats = (values.v ?? []).flatMap((format) => format.split(','));
  const since = values.T ?? values.t ?? '0.0';
  const filter = /^\*:([VDIWEFS])$/.exec(positionals.join(' ') || '*:V');
  if (!filter || !/^\d+(\.\d+)?$/.test(since) || formats.some((format) => !FORMATS.includes(format)))
    throw notSimulated('logcat', args);

  const print = (line: LogLine) => {
    if (LEVELS.indexOf(line.level) >= LEVELS.indexOf(filter[1] ?? 'V')) void out(formatLine(line, formats));
  };
  // A whole number counts lines; one with a fraction is a time.
  const earlier = since.includes('.')
    ? logBuffer.lines.filter(({ time }) => time >= Math.round(Number(since) * 1000))
    : logBuffer.lines.slice(-Number(since));
  void out('--------- beginning of main\n');
  earlier.forEach(print);
  if (values.d || values.t || signal.aborted) return;
  logBuffer.on('line', print);
  await once(signal, 'abort');
  logBuffer.off('line', print);
};

function formatLine({ time, pid, level, tag, message }: LogLine, formats: string[]): string {
  const date = new Date(time)
    .toISOString()
    .replace('T', ' ')
    .slice(formats.includes('year') ? 0 : 5, -1);
  const isEpoch = formats.includes('epoch');
  const stamp = (isEpoch ? (time / 1000).toFixed(3).padStart(23) : date) + (formats.includes('usec') ? '000' : '');
  const zone = formats.includes('UTC') && !isEpoch ? ' +0000' : '';
  const id = String(pid).padStart(5);
  return lines(...message.split('\n').map((part) => `${stamp}${zone} ${id} ${id} ${level} ${tag.padEnd(8)}: ${part}`));
}
