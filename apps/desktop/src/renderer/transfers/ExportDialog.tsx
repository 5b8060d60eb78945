import { zipDownloadUrl } from '@framecap/shared/api/urls';
import type { FrameFilter } from '@framecap/shared/model/frame';
import type { Session } from '@framecap/shared/model/session';
import type { Conversion, ExportFormat } from '@framecap/shared/model/transfer';
import { suggestedName } from '@framecap/shared/text/export-name';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { orpc } from '../engine/api.ts';
import { usePlatform } from '../platform/platform.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { formatCount } from '../ui/format.ts';
import { TextInput } from '../ui/Input.tsx';
import { Notice } from '../ui/Notice.tsx';
import { createStore } from '../ui/store.ts';
import { Segmented } from '../ui/Toggles.tsx';
import { joinPath, withEnding } from './export-target.ts';
import { FormatChoice } from './FormatChoice.tsx';
import { ImageChoices } from './ImageChoices.tsx';
import styles from './Transfers.module.css';
import { useTransferDialog } from './use-transfer-dialog.tsx';

export interface ExportScope {
  label: string;
  filter: FrameFilter;
  count: number;
}

interface ExportDialogProps {
  session: Session;
  /** From the widest to the narrowest, which is the one chosen at first. */
  scopes: ExportScope[];
  onClose(): void;
}

export const wholeSession = ({ frameCount }: Session): ExportScope => ({
  label: 'Whole session',
  filter: {},
  count: frameCount,
});

const lastDirectory = createStore<string | null>(null);

export function ExportDialog({ session, scopes, onClose }: ExportDialogProps): ReactNode {
  const platform = usePlatform();
  const system = useQuery(orpc.system.info.queryOptions()).data;
  const [scopeLabel, setScopeLabel] = useState(scopes.at(-1)?.label);
  const [format, setFormat] = useState<ExportFormat>('folder');
  const [changes, setChanges] = useState<Conversion>({});
  const [chosenDirectory, setDirectory] = useState(lastDirectory.get());
  const [typedName, setName] = useState<string | null>(null);
  const start = useMutation(orpc.transfers.export.mutationOptions({ onError: undefined }));
  const progress = useTransferDialog(start.data, { onBack: start.reset, onClose });
  if (progress) return <Dialog {...progress} />;

  const { label, filter, count } = scopes.find((scope) => scope.label === scopeLabel) ?? wholeSession(session);
  const directory = chosenDirectory ?? system?.exportDirectory ?? '';
  const name = typedName ?? suggestedName(session.name, format);
  const images = format === 'gif' ? { scale: changes.scale } : changes;
  const submit = (): void => {
    lastDirectory.set(directory);
    const target = joinPath(directory.trim(), withEnding(name.trim(), format), system?.pathSeparator ?? '/');
    start.mutate({ sessionId: session.id, target, format, filter, ...images });
  };
  const browse = async (): Promise<void> => {
    setDirectory(
      (await platform.pickPath({ kind: 'folder', title: 'Save the export in', defaultPath: directory })) ?? directory,
    );
  };

  const footer = (
    <>
      {!platform.isElectron && (
        <a
          className={styles.download}
          href={zipDownloadUrl(session.id, filter, images)}
          download
          title="Save these frames through the browser"
        >
          <Download /> Download as ZIP
        </a>
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" busy={start.isPending} disabled={!directory.trim() || !name.trim()}>
        Export {formatCount(count, 'frame')}
      </Button>
    </>
  );
  return (
    <Dialog title="Export" description={session.name} footer={footer} onClose={onClose} onSubmit={submit}>
      {scopes.length > 1 && (
        <Field label="Frames">
          <Segmented
            value={label}
            options={scopes.map((scope) => ({
              value: scope.label,
              label: `${scope.label} (${formatCount(scope.count)})`,
            }))}
            onChange={setScopeLabel}
          />
        </Field>
      )}
      <Field label="Format">
        <FormatChoice value={format} onChange={setFormat} />
      </Field>
      <ImageChoices value={changes} animated={format === 'gif'} onChange={setChanges} />
      <Field label="Save in">
        <div className={styles.path}>
          <TextInput value={directory} onChange={({ target }) => setDirectory(target.value)} />
          <Button onClick={browse}>Choose…</Button>
        </div>
      </Field>
      <Field label="Name">
        <TextInput value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      {start.error && <Notice tone="danger">{start.error.message}</Notice>}
    </Dialog>
  );
}
