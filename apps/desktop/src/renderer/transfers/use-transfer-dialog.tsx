import type { SkippedFile, Transfer } from '@framecap/shared/model/transfer';
import { FolderOpen } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useSessions } from '../engine/queries.ts';
import { usePlatform } from '../platform/platform.ts';
import { Button } from '../ui/Button.tsx';
import type { Dialog } from '../ui/Dialog.tsx';
import { formatCount } from '../ui/format.ts';
import { Notice } from '../ui/Notice.tsx';
import { ProgressBar } from '../ui/Progress.tsx';
import { paths } from '../ui/paths.ts';
import { toastError } from '../ui/toast.tsx';
import styles from './Transfers.module.css';
import { cancelTransfer, headlineOf, inBackground, progressOf, useTransfer } from './transfer-state.ts';

interface Exits {
  /** Returns to the choices, to try again. */
  onBack?(): void;
  onClose(): void;
}

/**
 * What a dialog shows once its export or import has started: the progress, and then how it ended. These are props and
 * not a component, so that the dialog that asked stays mounted, and keeps the focus inside it.
 */
export function useTransferDialog(
  started: Transfer | undefined,
  { onBack, onClose }: Exits,
): ComponentProps<typeof Dialog> | null {
  const transfer = useTransfer(started);
  const [, navigate] = useLocation();
  const platform = usePlatform();
  const session = useSessions().data?.find(({ id }) => id === transfer?.sessionId);
  if (!transfer) return null;
  const { kind, state, path, sessionId, skipped } = transfer;

  const close = (): void => {
    if (state === 'running') inBackground.set([...inBackground.get(), transfer]);
    onClose();
  };
  const openSession = (): void => {
    onClose();
    if (sessionId) navigate(paths.session(sessionId));
  };
  const imported = kind === 'import' && state === 'done';
  const footer = (
    <>
      {state === 'running' && <Button onClick={() => cancelTransfer(transfer)}>Cancel {kind}</Button>}
      {state === 'done' && kind === 'export' && (
        <Button icon={FolderOpen} onClick={() => platform.reveal(path).catch(toastError)}>
          Reveal
        </Button>
      )}
      {(state === 'failed' || state === 'cancelled') && onBack && <Button onClick={onBack}>Back</Button>}
      <Button
        variant={state === 'running' ? 'secondary' : 'primary'}
        autoFocus
        onClick={imported ? openSession : close}
      >
        {state === 'running' ? 'Continue in background' : imported ? 'Open session' : 'Done'}
      </Button>
    </>
  );
  const children = (
    <>
      {state === 'running' && (
        <div className={styles.progress}>
          <ProgressBar label={headlineOf(transfer)} value={transfer.done} max={transfer.total} />
          <span className="muted numeric">{progressOf(transfer)}</span>
        </div>
      )}
      {state === 'done' && (
        <Notice tone="success">
          {kind === 'export' && `Exported ${formatCount(transfer.done, 'frame')}.`}
          {imported &&
            (session ? `Imported ${formatCount(session.frameCount, 'frame')} as “${session.name}”.` : 'Imported.')}
        </Notice>
      )}
      {state === 'failed' && <Notice tone="danger">{transfer.error?.message}</Notice>}
      {state === 'cancelled' && <Notice>What had been written was removed.</Notice>}
      {state !== 'running' && skipped.length > 0 && <SkippedFiles skipped={skipped} />}
    </>
  );
  return { title: headlineOf(transfer), description: path, footer, children, onClose: close };
}

function SkippedFiles({ skipped }: { skipped: SkippedFile[] }): ReactNode {
  return (
    <section className={styles.skipped}>
      <h3>Skipped {formatCount(skipped.length, 'file')}</h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long list scrolls, which takes the focus */}
      <ul tabIndex={0} aria-label="Skipped files">
        {skipped.map(({ file, reason }) => (
          <li key={`${file} ${reason}`}>
            <span>{file}</span> <span className="muted">{reason}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
