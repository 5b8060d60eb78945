import { useMutation } from '@tanstack/react-query';
import { FileArchive, Folder } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { orpc } from '../engine/api.ts';
import { usePlatform } from '../platform/platform.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { TextInput } from '../ui/Input.tsx';
import styles from './Transfers.module.css';
import { useTransferDialog } from './use-transfer-dialog.tsx';

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const platform = usePlatform();
  const [source, setSource] = useState('');
  const start = useMutation(orpc.transfers.import.mutationOptions({ onError: undefined }));
  const progress = useTransferDialog(start.data, { onBack: start.reset, onClose });
  if (progress) return <Dialog {...progress} />;

  const browse = async (kind: 'folder' | 'file'): Promise<void> => {
    setSource(
      (await platform.pickPath({ kind, title: kind === 'file' ? 'Choose a ZIP export' : 'Choose a folder' })) ?? source,
    );
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" busy={start.isPending} disabled={!source.trim()}>
        Import
      </Button>
    </>
  );
  return (
    <Dialog
      title="Import"
      description="Makes a session of a folder of screenshots, or brings back a folder or ZIP export. The files are copied, and stay where they are."
      footer={footer}
      onClose={onClose}
      onSubmit={() => start.mutate({ source: source.trim() })}
    >
      <Field label="Folder or ZIP file" error={start.error?.message}>
        <div className={styles.path}>
          <TextInput
            value={source}
            placeholder="Type its path, or choose"
            onChange={({ target }) => setSource(target.value)}
          />
          <Button icon={Folder} onClick={() => browse('folder')}>
            Folder…
          </Button>
          <Button icon={FileArchive} onClick={() => browse('file')}>
            ZIP…
          </Button>
        </div>
      </Field>
    </Dialog>
  );
}
