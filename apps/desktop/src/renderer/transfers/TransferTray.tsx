import type { Transfer } from '@framecap/shared/model/transfer';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { formatCount } from '../ui/format.ts';
import { ProgressBar } from '../ui/Progress.tsx';
import { useStore } from '../ui/store.ts';
import styles from './Transfers.module.css';
import { cancelTransfer, headlineOf, inBackground, progressOf, useTransfer } from './transfer-state.ts';
import { useTransferDialog } from './use-transfer-dialog.tsx';

/** Exports and imports that go on in the background. Each stays until the user has seen how it ended. */
export function TransferTray(): ReactNode {
  const transfers = useStore(inBackground);
  const [opened, setOpened] = useState<Transfer>();
  const dialog = useTransferDialog(opened, { onClose: () => setOpened(undefined) });
  const remove = ({ id }: Transfer): void => inBackground.set(transfers.filter((each) => each.id !== id));
  const open = (transfer: Transfer): void => {
    remove(transfer);
    setOpened(transfer);
  };
  return (
    <>
      {transfers.length > 0 && (
        <section className={styles.tray} aria-label="Exports and imports">
          {transfers.map((transfer) => (
            <TrayCard key={transfer.id} started={transfer} onOpen={open} onDismiss={remove} />
          ))}
        </section>
      )}
      {dialog && <Dialog {...dialog} />}
    </>
  );
}

interface TrayCardProps {
  started: Transfer;
  onOpen(transfer: Transfer): void;
  onDismiss(transfer: Transfer): void;
}

function TrayCard({ started, onOpen, onDismiss }: TrayCardProps): ReactNode {
  const transfer = useTransfer(started);
  const { kind, state, path, skipped } = transfer;
  const running = state === 'running';
  const outcome = skipped.length > 0 ? `Skipped ${formatCount(skipped.length, 'file')}` : path.split(/[\\/]/).at(-1);
  return (
    <div className={styles.card}>
      <div className={styles.progress}>
        <strong role="status">{headlineOf(transfer)}</strong>
        {running && <ProgressBar label={headlineOf(transfer)} value={transfer.done} max={transfer.total} />}
        <span className="truncate muted numeric">{running ? progressOf(transfer) : outcome}</span>
      </div>
      <Button size="small" onClick={() => onOpen(transfer)}>
        Show
      </Button>
      <IconButton
        size="small"
        icon={X}
        label={running ? `Cancel ${kind}` : 'Dismiss'}
        onClick={() => (running ? cancelTransfer(transfer) : onDismiss(transfer))}
      />
    </div>
  );
}
