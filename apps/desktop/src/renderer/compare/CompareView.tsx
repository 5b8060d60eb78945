import type { FrameRef } from '@framecap/shared/api/urls';
import type { Session } from '@framecap/shared/model/session';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowLeft, Columns2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { orpc } from '../engine/api.ts';
import { useSessions } from '../engine/queries.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState, ErrorState, LoadingState } from '../ui/EmptyState.tsx';
import { paths } from '../ui/paths.ts';
import { useStore } from '../ui/store.ts';
import { ViewHeader } from '../ui/View.tsx';
import { Comparison } from './Comparison.tsx';
import { comparison } from './comparison-state.ts';

export function CompareView(): ReactNode {
  const [, navigate] = useLocation();
  const pair = useStore(comparison);
  const sessions = useSessions().data?.filter(({ frameCount }) => frameCount > 0) ?? [];
  const exists = ({ sessionId }: FrameRef): boolean => sessions.some(({ id }) => id === sessionId);
  if (pair && exists(pair.a) && exists(pair.b)) return <FoundPair {...pair} sessions={sessions} />;

  const toLibrary = (): void => navigate(paths.library);
  return (
    <>
      <ViewHeader
        title="Compare"
        leading={<IconButton icon={ArrowLeft} label="Back to the library" onClick={toLibrary} />}
      />
      <EmptyState
        icon={Columns2}
        title="Choose two frames"
        actions={<Button onClick={toLibrary}>Open the library</Button>}
      >
        Select two frames of a session and press Compare. For frames of two sessions, press C on one and then on the
        other.
      </EmptyState>
    </>
  );
}

/** The frame, or the nearest one if it was deleted, with its place in its session. */
function useNearest({ sessionId, frameNumber }: FrameRef) {
  const input = { sessionId, at: { frameNumber } };
  return useQuery(orpc.frames.locate.queryOptions({ input, placeholderData: keepPreviousData, gcTime: 5000 }));
}

function FoundPair({ a, b, sessions }: { a: FrameRef; b: FrameRef; sessions: Session[] }): ReactNode {
  const [first, second] = [useNearest(a), useNearest(b)];
  const failed = [first, second].find(({ error }) => error);
  if (failed) return <ErrorState title="The frames did not load" error={failed.error} onRetry={failed.refetch} />;
  if (!first.data?.found || !second.data?.found) return <LoadingState label="Loading the frames…" />;
  return <Comparison a={first.data.found} b={second.data.found} sessions={sessions} />;
}
