import type { ExportFormat } from '@framecap/shared/model/transfer';
import { FileArchive, FileText, Film, Folder } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { useFieldLink } from '../ui/Field.tsx';
import styles from './Transfers.module.css';

const FORMATS = [
  { value: 'folder', icon: Folder, label: 'Folder', help: 'Images, with JSON and CSV lists' },
  { value: 'zip', icon: FileArchive, label: 'ZIP', help: 'The same, in one file' },
  { value: 'html', icon: FileText, label: 'HTML report', help: 'Frames, notes and log for a bug' },
  { value: 'gif', icon: Film, label: 'GIF', help: 'Real timing, at most 10 MB' },
] as const;

export function FormatChoice({
  value,
  onChange,
}: {
  value: ExportFormat;
  onChange(format: ExportFormat): void;
}): ReactNode {
  return (
    <RadioGroup.Root
      className={styles.formats}
      value={value}
      onValueChange={(format) => onChange(format as ExportFormat)}
      {...useFieldLink()}
    >
      {FORMATS.map(({ value: format, icon: Icon, label, help }) => (
        <RadioGroup.Item key={format} value={format} className={styles.format}>
          <Icon />
          <strong>{label}</strong> <small>{help}</small>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
