import type { ExportFormat } from '../model/transfer.ts';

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
