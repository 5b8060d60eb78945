import { FramecapError } from '@framecap/shared/errors';
import { useQuery } from '@tanstack/react-query';
import { ImageOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation, useParams } from 'wouter';
import { orpc } from '../engine/api.ts';
import { useSessions } from '../engine/queries.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState, ErrorState, LoadingState } from '../ui/EmptyState.tsx';
import { paths } from '../ui/paths.ts';
import { SessionBrowser } from './SessionBrowser.tsx';

export function SessionView(): ReactNode {
  const { sessionId = '', frameNumber = '' } = useParams();
  const [, navigate] = useLocation();
  // The list is as fresh and usually here already, which saves a round trip before the first thumbnail.
  const sessions = useSessions();
  const listed = sessions.data?.find(({ id }) => id === sessionId);
  const asked = useQuery(orpc.sessions.get.queryOptions({ input: { sessionId }, enabled: !listed, gcTime: 0 }));
  const session = listed ?? (asked.isError ? undefined : asked.data);

  if (session) {
    const viewed = /^\d{1,15}$/.test(frameNumber) ? Number(frameNumber) : null;
    return <SessionBrowser key={sessionId} session={session} viewed={viewed} />;
  }
  if (asked.error instanceof FramecapError && asked.error.code === 'NOT_FOUND') {
    const back = <Button onClick={() => navigate(paths.library)}>Open the library</Button>;
    return (
      <EmptyState icon={ImageOff} title="This session is not in the library" actions={back}>
        It was deleted, or it belongs to another library.
      </EmptyState>
    );
  }
  if (asked.error) return <ErrorState title="The session did not open" error={asked.error} onRetry={asked.refetch} />;
  return <LoadingState label="Opening the session…" />;
}
