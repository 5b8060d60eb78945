import type { Finding } from '@framecap/shared/model/system';
import { useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, Copy, RefreshCw, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { orpc } from '../engine/api.ts';
import { useEngineEvent } from '../engine/events.ts';
import { Button } from '../ui/Button.tsx';
import { LoadingState } from '../ui/EmptyState.tsx';
import { Card } from '../ui/Page.tsx';
import { toast, toastError } from '../ui/toast.tsx';
import styles from './HelpView.module.css';

const ICONS = { ok: CircleCheck, warning: TriangleAlert, problem: CircleAlert };

/** What `framecap doctor` prints. */
export function Checkup({ version }: { version: string | undefined }): ReactNode {
  const { data: findings, error, isFetching, refetch } = useQuery(orpc.system.doctor.queryOptions());
  useEngineEvent('devicesChanged', () => void refetch());

  function copyReport(): void {
    const lines = (findings ?? []).map(({ status, subject, message }) => `${status}\t${subject}\t${message}`);
    navigator.clipboard
      .writeText([`Framecap ${version}`, ...lines].join('\n'))
      .then(() => toast('Copied the report'), toastError);
  }

  return (
    <Card
      title="Check-up"
      actions={
        <>
          <Button size="small" variant="ghost" icon={Copy} disabled={!findings} onClick={copyReport}>
            Copy report
          </Button>
          <Button size="small" icon={RefreshCw} busy={isFetching} onClick={() => refetch()}>
            Check again
          </Button>
        </>
      }
    >
      {error && <p role="alert">{error.message}</p>}
      {!findings && !error && <LoadingState label="Checking adb, phones, agent, disk and library…" />}
      {findings?.map((finding) => (
        <FindingRow key={finding.subject + finding.message} {...finding} />
      ))}
    </Card>
  );
}

function FindingRow({ subject, status, message, remedy }: Finding): ReactNode {
  const Icon = ICONS[status];
  return (
    <div className={styles.finding}>
      <Icon className={styles[status]} role="img" aria-label={status} />
      <h3 className={subject === 'adb' ? undefined : styles.subject}>{subject}</h3>
      <div>
        <p>{message}</p>
        {remedy && <p className="muted">{remedy}</p>}
      </div>
    </div>
  );
}
