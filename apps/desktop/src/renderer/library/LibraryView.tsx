import { DEMO_SERIAL } from '@framecap/shared/model/device';
import { Images, Import, ListFilter } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { useDevices, useSessions } from '../engine/queries.ts';
import { ExportDialog, wholeSession } from '../transfers/ExportDialog.tsx';
import { ImportDialog } from '../transfers/ImportDialog.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState, ErrorState, LoadingState } from '../ui/EmptyState.tsx';
import { formatCount, formatSize } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { paths } from '../ui/paths.ts';
import { useStore } from '../ui/store.ts';
import { Toolbar, ViewHeader } from '../ui/View.tsx';
import styles from './LibraryView.module.css';
import { SelectedSessionActions } from './SelectedSessionActions.tsx';
import { SessionCard, type SessionTask } from './SessionCard.tsx';
import { SessionDialog } from './SessionDialog.tsx';
import { SessionFilters, sessionQuery, sessionSort } from './SessionFilters.tsx';
import { EVERY_SESSION, findSessions } from './session-query.ts';
import { diskUse } from './session-state.ts';
import { useSessionSelection } from './use-session-selection.ts';

export function LibraryView(): ReactNode {
  const { data: sessions = [], error, isPending, refetch } = useSessions();
  const shown = findSessions(sessions, useStore(sessionQuery), useStore(sessionSort));
  const selection = useSessionSelection(shown);
  const selecting = selection.sessions.length > 0;
  const [importing, setImporting] = useState(false);
  const [doing, setDoing] = useState<SessionTask | null>(null);
  const subject = sessions.find(({ id }) => id === doing?.sessionId);
  const done = (): void => setDoing(null);
  useHotkeys('Library', [{ keys: 'Mod+a', label: 'Select all sessions', run: selection.selectAll }]);

  const body = (): ReactNode => {
    if (isPending) return <LoadingState label="Loading the library…" />;
    if (sessions.length === 0) {
      if (error) return <ErrorState title="The library did not load" error={error} onRetry={refetch} />;
      return <NoSessions onImport={() => setImporting(true)} />;
    }
    if (shown.length === 0) {
      const showAll = <Button onClick={() => sessionQuery.set(EVERY_SESSION)}>Show all sessions</Button>;
      return (
        <EmptyState icon={ListFilter} title="No session passes this filter" actions={showAll}>
          To look inside sessions, at frame notes, apps and log lines, use Search in the sidebar.
        </EmptyState>
      );
    }
    return (
      <ul className={styles.cards} aria-label="Sessions">
        {shown.map((session) => (
          <SessionCard
            key={session.id}
            session={session}
            selected={selection.ids.has(session.id)}
            selecting={selecting}
            onPick={selection.pick}
            onTask={setDoing}
          />
        ))}
      </ul>
    );
  };

  const count = `${shown.length < sessions.length ? `${formatCount(shown.length)} of ` : ''}${formatCount(sessions.length, 'session')}`;
  return (
    <>
      <ViewHeader title="Library" subtitle={sessions.length > 0 && `${count} · ${formatSize(diskUse(shown))} on disk`}>
        <Button icon={Import} onClick={() => setImporting(true)}>
          Import
        </Button>
      </ViewHeader>
      {sessions.length > 0 && (
        <Toolbar>
          {selecting ? <SelectedSessionActions selection={selection} /> : <SessionFilters sessions={sessions} />}
        </Toolbar>
      )}
      {body()}
      {importing && <ImportDialog onClose={() => setImporting(false)} />}
      {subject && doing?.task === 'export' && (
        <ExportDialog session={subject} scopes={[wholeSession(subject)]} onClose={done} />
      )}
      {subject && doing && doing.task !== 'export' && (
        <SessionDialog session={subject} focus={doing.task} onClose={done} />
      )}
    </>
  );
}

function NoSessions({ onImport }: { onImport(): void }): ReactNode {
  const [, navigate] = useLocation();
  const phone = useDevices().data?.find(({ transport }) => transport !== 'demo');
  const actions = (
    <>
      <Button variant="primary" onClick={() => navigate(paths.phone(phone?.serial ?? DEMO_SERIAL))}>
        {phone ? `Capture from ${phone.model}` : 'Try the demo phone'}
      </Button>
      <Button onClick={onImport}>Import screenshots</Button>
    </>
  );
  return (
    <EmptyState icon={Images} title="No sessions yet" actions={actions}>
      Each capture becomes a session here, to browse, compare and export.
    </EmptyState>
  );
}
