import { useQuery } from '@tanstack/react-query';
import { FolderOpen, ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { orpc } from '../engine/api.ts';
import { usePlatform } from '../platform/platform.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Card } from '../ui/Page.tsx';
import { toastError } from '../ui/toast.tsx';
import styles from './HelpView.module.css';

export function LogFile({ path }: { path: string }): ReactNode {
  const { reveal } = usePlatform();
  const [open, setOpen] = useState(false);
  return (
    <Card title="Log file">
      <div className={styles.row}>
        <div>
          <code>{path}</code>
          <p className="muted">It stays on this computer. Attach it when you report a fault.</p>
        </div>
        <Button icon={ScrollText} onClick={() => setOpen(true)}>
          View
        </Button>
        <Button icon={FolderOpen} onClick={() => reveal(path).catch(toastError)}>
          Show in folder
        </Button>
      </div>
      {open && <LogDialog onClose={() => setOpen(false)} />}
    </Card>
  );
}

function LogDialog({ onClose }: { onClose(): void }): ReactNode {
  const { data, error } = useQuery(orpc.system.log.queryOptions({ refetchInterval: 2000 }));
  return (
    <Dialog size="large" title="The end of the log" onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which takes the focus */}
      <div className={styles.log} tabIndex={0}>
        <pre>{error?.message ?? (data && (data.text || 'Nothing has been logged yet.'))}</pre>
      </div>
    </Dialog>
  );
}
