import type { ReactNode } from 'react';
import { type Store, useStore } from '../../ui/store.ts';
import type { Browsing } from '../frames/use-browsing.ts';
import styles from './Timeline.module.css';
import { Timeline } from './Timeline.tsx';
import type { TimeSpan } from './time-scale.ts';
import type { TimelineData } from './timeline-data.ts';

interface TimelineBandProps {
  timeline: TimelineData | undefined;
  browsing: Browsing;
  /** A store, so that scrolling the grid draws nothing again but this. */
  inView: Store<TimeSpan | null>;
}

/** The timeline over the grid. Its room is kept while it loads, so the frames do not jump. */
export function TimelineBand({ timeline, browsing, inView }: TimelineBandProps): ReactNode {
  const span = useStore(inView);
  return (
    <div className={styles.band}>
      {timeline && <Timeline data={timeline} browsing={browsing} inView={span} tip="below" />}
    </div>
  );
}
