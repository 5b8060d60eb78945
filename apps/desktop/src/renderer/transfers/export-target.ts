import type { ExportFormat } from '@framecap/shared/model/transfer';

const ENDINGS: Record<ExportFormat, string> = { folder: '', html: ' report', zip: '.zip', gif: '.gif' };
const LONGEST_STEM = 60;

/** A name for an export that every system accepts, from a session's name, which may hold anything. */
export function suggestedName(sessionName: string, format: ExportFormat): string {
  const plain = sessionName.replace(/(?<=\d):(?=\d)/g, '.').replace(/[\p{Cc}<>:"/\\|?*\s]+/gu, ' ');
  const stem = [...plain]
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  const reservedOnWindows = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem);
  return `${reservedOnWindows || !stem ? `Session ${stem}`.trim() : stem}${ENDINGS[format]}`;
}

export function joinPath(directory: string, name: string, separator: string): string {
  return directory.endsWith(separator) ? directory + name : directory + separator + name;
}

/** A typed name, with the ending that its format needs and without that of another. */
export function withEnding(name: string, format: ExportFormat): string {
  const stem = name.replace(/(?<=.)\.(zip|gif)$/i, '');
  return format === 'zip' || format === 'gif' ? `${stem}.${format}` : stem;
}
