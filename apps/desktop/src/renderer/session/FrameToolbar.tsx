import type { Session } from '@framecap/shared/model/session';
import { Grid3x3, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { formatCount } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { Spinner } from '../ui/Progress.tsx';
import { useStore } from '../ui/store.ts';
import { Slider } from '../ui/Toggles.tsx';
import { Toolbar } from '../ui/View.tsx';
import { showLogAt } from '../viewer/panels.ts';
import styles from './FrameToolbar.module.css';
import { FilterControls } from './filter/FilterControls.tsx';
import { isFiltering } from './filter/frame-filter.ts';
import type { Browsing } from './frames/use-browsing.ts';
import type { FrameSelection } from './frames/use-frame-selection.ts';
import { TILE_SIZES } from './grid/grid-layout.ts';
import { setTileSize, tileSize } from './grid/tile-size.ts';
import { SelectionActions } from './SelectionActions.tsx';
import { EventList } from './timeline/EventList.tsx';
import type { TimelineData, TimelineEvent } from './timeline/timeline-data.ts';

interface FrameToolbarProps {
  session: Session;
  browsing: Browsing;
  selection: FrameSelection;
  timeline: TimelineData | undefined;
  onOpen(index: number): void;
}

export function FrameToolbar({ session, browsing, selection, timeline, onOpen }: FrameToolbarProps): ReactNode {
  const size = useStore(tileSize);
  const { list, total, uncompared, setFilter } = browsing;
  const filtering = isFiltering(list.filter);
  useHotkeys('Frames', [
    { keys: ['+', '='], label: 'Larger thumbnails', run: () => setTileSize(size * 1.25) },
    { keys: '-', label: 'Smaller thumbnails', run: () => setTileSize(size / 1.25) },
  ]);

  const goTo = async ({ kind, time }: TimelineEvent): Promise<void> => {
    const found = await browsing.locate({ timestamp: new Date(time).toISOString() });
    if (!found) return;
    if (kind !== 'incident') return browsing.moveTo(found.index);
    showLogAt(time);
    onOpen(found.index);
  };

  return (
    <Toolbar className={styles.toolbar}>
      {!selection.list && <FilterControls filter={list.filter} timeline={timeline} onChange={setFilter} />}
      <SelectionActions browsing={browsing} selection={selection} />
      <div className={styles.count}>
        {uncompared > 0 && <Spinner />}
        <span
          className="truncate"
          title={uncompared > 0 ? `${formatCount(uncompared, 'frame')} still to compare` : undefined}
        >
          {filtering && total !== undefined && `${formatCount(total)} of `}
          {formatCount(session.frameCount, 'frame')}
        </span>
        {filtering && (
          <Button size="small" variant="ghost" className={styles.showAll} onClick={() => setFilter({})}>
            Show all
          </Button>
        )}
      </div>
      {timeline && <EventList data={timeline} onPick={goTo} />}
      <div className={styles.size}>
        <Grid3x3 />
        <Slider
          aria-label="Thumbnail size"
          value={size}
          min={TILE_SIZES.min}
          max={TILE_SIZES.max}
          step={12}
          onChange={setTileSize}
        />
        <Square />
      </div>
    </Toolbar>
  );
}
