import { EventEmitter } from 'node:events';

export interface LogLine {
  level: 'V' | 'D' | 'I' | 'W' | 'E' | 'F';
  tag: string;
  message: string;
  pid: number;
  /** On the phone's clock, in ms. */
  time: number;
}

const CAPACITY = 10_000;

/** The ring buffer that `logcat` reads. */
export class LogBuffer extends EventEmitter<{ line: [LogLine] }> {
  readonly lines: LogLine[] = [];

  add(line: LogLine): void {
    if (this.lines.push(line) > CAPACITY) this.lines.shift();
    this.emit('line', line);
  }
}
