import type { Session } from '@framecap/shared/model/session';
import { type ReactNode, useState } from 'react';
import { isLive } from '../library/session-state.ts';
import { ExportDialog, wholeSession } from '../transfers/ExportDialog.tsx';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { createStore, useStore } from '../ui/store.ts';
import { useViewerRoute } from '../viewer/use-viewer-route.ts';
import { Viewer } from '../viewer/Viewer.tsx';
import { FrameToolbar } from './FrameToolbar.tsx';
import { isFiltering } from './filter/frame-filter.ts';
import { useBrowsing } from './frames/use-browsing.ts';
import { useFrameSelection } from './frames/use-frame-selection.ts';
import { FrameGrid } from './grid/FrameGrid.tsx';
import { tileSize } from './grid/tile-size.ts';
import { NoFrames } from './NoFrames.tsx';
import { SessionHeader } from './SessionHeader.tsx';
import { SessionNotice } from './SessionNotice.tsx';
import { TimelineBand } from './timeline/TimelineBand.tsx';
import type { TimeSpan } from './timeline/time-scale.ts';
import { useTimeline } from './timeline/timeline-query.ts';

/** `viewed` is the frame that the address asks the viewer to show. */
export function SessionBrowser({ session, viewed }: { session: Session; viewed: number | null }): ReactNode {
  const browsing = useBrowsing(session.id);
  const selection = useFrameSelection(browsing);
  const viewer = useViewerRoute(browsing, viewed);
  const timeline = useTimeline(session.id).data;
  const size = useStore(tileSize);
  const [inView] = useState(() => createStore<TimeSpan | null>(null));
  const [exporting, setExporting] = useState(false);
  // The last frames may arrive just after the news that the session has ended.
  const [wasLive] = useState(isLive(session));
  const { list, total, index, frame } = browsing;
  const hasFrames = session.frameCount > 0;

  useHotkeys('Session', [
    { keys: 'Enter', label: 'Open the frame', enabled: frame !== undefined, run: () => viewer.open(index) },
    { keys: 'e', label: 'Export', enabled: hasFrames, run: () => setExporting(true) },
  ]);

  const scopes = [wholeSession(session)];
  if (isFiltering(list.filter) && total) scopes.push({ label: 'Filtered', filter: list.filter, count: total });
  if (selection.list) scopes.push({ label: 'Selected', filter: selection.list.filter, count: selection.count ?? 0 });

  return (
    <>
      <SessionHeader session={session} onExport={() => setExporting(true)} />
      <SessionNotice session={session} />
      {hasFrames && (
        <>
          <FrameToolbar {...{ session, browsing, selection, timeline }} onOpen={viewer.open} />
          <TimelineBand timeline={timeline} browsing={browsing} inView={inView} />
        </>
      )}
      {total ? (
        <FrameGrid
          key={JSON.stringify(list.filter)}
          {...{ browsing, selection, inView }}
          tileSize={size}
          live={wasLive || isLive(session)}
          covered={viewer.isOpen}
          onOpen={viewer.open}
        />
      ) : (
        <NoFrames session={session} browsing={browsing} />
      )}
      {viewer.isOpen && <Viewer {...{ session, browsing, timeline }} onClose={viewer.close} />}
      {exporting && <ExportDialog session={session} scopes={scopes} onClose={() => setExporting(false)} />}
    </>
  );
}
