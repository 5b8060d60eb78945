import type { ExportFormat } from '@framecap/shared/model/transfer';

export function joinPath(directory: string, name: string, separator: string): string {
  return directory.endsWith(separator) ? directory + name : directory + separator + name;
}

/** A typed name, with the ending that its format needs and without that of another. */
export function withEnding(name: string, format: ExportFormat): string {
  const stem = name.replace(/(?<=.)\.(zip|gif)$/i, '');
  return format === 'zip' || format === 'gif' ? `${stem}.${format}` : stem;
}
