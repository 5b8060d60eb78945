import { datePatternFault, formatDate } from './date-pattern.ts';

export interface FileNaming {
  prefix: string;
  dateFormat: string;
  framePadding: number;
}

export interface NamedFrame {
  sessionId: string;
  frameNumber: number;
  /** Milliseconds since 1970. */
  time: number;
  format: 'jpeg' | 'png';
}

export const MAX_NAME_BYTES = 255;
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cs}]/u;
/** Windows takes whatever precedes the first dot for a device, if it is named like one. */
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[0-9¹²³]) *\./i;
/** A Wednesday in September, late in the day: every name and number is at its longest. */
const LONGEST_DATE = Date.UTC(2026, 8, 30, 22, 59, 59, 999);

export function frameFileName(naming: FileNaming, { sessionId, frameNumber, time, format }: NamedFrame): string {
  const number = String(frameNumber).padStart(naming.framePadding, '0');
  return `${naming.prefix}${sessionId}_${number}_${formatDate(naming.dateFormat, time)}.${format === 'png' ? 'png' : 'jpg'}`;
}

/** Why some system would refuse a file name that holds this text, or null. */
export function nameFault(text: string): string | null {
  const character = FORBIDDEN.exec(text)?.[0];
  if (character === undefined) return null;
  return `it would put ${JSON.stringify(character)} into a name. Use none of < > : " / \\ | ? * and no control character`;
}

export function prefixFault(prefix: string): string | null {
  return WINDOWS_DEVICE.test(prefix) ? 'Windows reserves that name for a device. Use another' : nameFault(prefix);
}

export function dateFormatFault(pattern: string): string | null {
  if (pattern.trim() === '') return 'it is empty. Use a pattern such as yyyyMMdd_HHmmss_SSS';
  return datePatternFault(pattern) ?? nameFault(formatDate(pattern, LONGEST_DATE));
}

export function longestNameBytes(naming: Omit<FileNaming, 'framePadding'>): number {
  const frame = { sessionId: '0'.repeat(36), frameNumber: 0, time: LONGEST_DATE, format: 'png' } as const;
  return new TextEncoder().encode(frameFileName({ ...naming, framePadding: 10 }, frame)).length;
}
