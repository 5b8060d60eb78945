import type { LogLine } from '@framecap/shared/model/context';

/** A line as the phone stamped it, on its own wall clock. */
export type PhoneLogLine = Omit<LogLine, 'timestamp'> & { phoneTime: number };

const LINE = /^\s*(\d{1,11})\.(\d{3})\d*\s+(\d{1,9})\s+\d+ ([VDIWEFA]) (.*?)\s*:(?: (.*))?$/s;
/** logd cuts an entry at about 4 KB, so anything far longer is not a log line. */
const MAX_LINE = 8192;

/** Cuts `logcat -v threadtime -v epoch` into lines, wherever its chunks end. */
export class LogcatParser {
  readonly #decoder = new TextDecoder();
  #rest = '';

  push(chunk: Uint8Array): PhoneLogLine[] {
    const lines = (this.#rest + this.#decoder.decode(chunk, { stream: true })).split('\n');
    this.#rest = (lines.pop() ?? '').slice(0, MAX_LINE);
    return lines.flatMap((line) => parseLine(line.slice(0, MAX_LINE).replace(/\r$/, '')) ?? []);
  }
}

function parseLine(line: string): PhoneLogLine | null {
  const [, seconds, millis, pid, level, tag = '', message = ''] = LINE.exec(line) ?? [];
  if (!level) return null;
  return {
    phoneTime: Number(seconds) * 1000 + Number(millis),
    level: level === 'A' ? 'F' : (level as LogLine['level']),
    tag,
    pid: Number(pid),
    message,
    incident: incidentOf(tag, message),
  };
}

function incidentOf(tag: string, message: string): LogLine['incident'] {
  if (tag === 'AndroidRuntime' && /^(\*\*\* )?FATAL EXCEPTION/.test(message)) return 'crash';
  if (tag === 'libc' && message.startsWith('Fatal signal')) return 'crash';
  return tag === 'ActivityManager' && message.startsWith('ANR in ') ? 'anr' : null;
}
