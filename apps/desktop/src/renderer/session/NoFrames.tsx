import type { Session } from '@framecap/shared/model/session';
import { Hourglass, ImageOff, ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { deleteSessions } from '../library/session-actions.ts';
import { isLive } from '../library/session-state.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState, ErrorState, LoadingState } from '../ui/EmptyState.tsx';
import { paths } from '../ui/paths.ts';
import type { Browsing } from './frames/use-browsing.ts';

/** Stands in for the grid, and says why. */
export function NoFrames({ session, browsing }: { session: Session; browsing: Browsing }): ReactNode {
  const [, navigate] = useLocation();
  const { error, total, list } = browsing;
  if (error) return <ErrorState title="The frames did not load" error={error} onRetry={browsing.retry} />;
  if (total === undefined) return <LoadingState label="Loading frames…" />;
  if (browsing.uncompared > 0) return <LoadingState label="Looking for distinct screens…" />;

  if (session.frameCount > 0) {
    const showAll = <Button onClick={() => browsing.setFilter({})}>Show all frames</Button>;
    return (
      <EmptyState icon={ListFilter} title="No frame passes this filter" actions={showAll}>
        {list.filter.starred && 'Press S on a frame to star it. '}
        {list.filter.noted && 'Open a frame and press N to note it. '}
        Loosen the filter, or show all frames.
      </EmptyState>
    );
  }
  if (isLive(session)) {
    return (
      <EmptyState icon={Hourglass} title="No frames yet">
        They appear here as they are captured.
      </EmptyState>
    );
  }
  const remove = (): void => {
    navigate(paths.library);
    void deleteSessions([session]);
  };
  return (
    <EmptyState
      icon={ImageOff}
      title="This session has no frames"
      actions={<Button onClick={remove}>Delete session</Button>}
    >
      It ended before the first frame, or its frames were deleted.
    </EmptyState>
  );
}
