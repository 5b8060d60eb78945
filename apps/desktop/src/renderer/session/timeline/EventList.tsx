import { useVirtualizer } from '@tanstack/react-virtual';
import { AppWindow, CirclePause, ListTree, type LucideIcon, Star, TriangleAlert } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { formatTime } from '../../ui/format.ts';
import { Popover } from '../../ui/Popover.tsx';
import styles from './EventList.module.css';
import { eventsOf, incidentSummary, type TimelineData, type TimelineEvent } from './timeline-data.ts';

const ROW_HEIGHT = 30;
const ICONS: Record<TimelineEvent['kind'], LucideIcon> = {
  gap: CirclePause,
  app: AppWindow,
  star: Star,
  incident: TriangleAlert,
};

interface EventListProps {
  data: TimelineData;
  onPick(event: TimelineEvent): void;
}

/** The marks of the timeline in words, for reading and for the keyboard. */
export function EventList({ data, onPick }: EventListProps): ReactNode {
  const [open, setOpen] = useState(false);
  const trigger = (
    <Button variant="ghost" icon={ListTree}>
      Events
      {data.incidents.length > 0 && <Badge tone="danger">{incidentSummary(data)}</Badge>}
    </Button>
  );
  const pick = (event: TimelineEvent): void => {
    setOpen(false);
    onPick(event);
  };
  return (
    <Popover label="Events" trigger={trigger} open={open} onOpenChange={setOpen}>
      <Events data={data} onPick={pick} />
    </Popover>
  );
}

function Events({ data, onPick }: EventListProps): ReactNode {
  const events = useMemo(() => eventsOf(data), [data]);
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: events.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    initialRect: { width: 0, height: 12 * ROW_HEIGHT },
    overscan: 8,
  });
  if (events.length === 0) {
    return <p className={styles.none}>Pauses, gaps, app switches, crashes and the frames that you star appear here.</p>;
  }
  return (
    <div ref={scroller} className={styles.events}>
      <ol style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => {
          const event = events[index] as TimelineEvent;
          const Icon = ICONS[event.kind];
          return (
            <li key={index} style={{ top: start, height: ROW_HEIGHT }}>
              <button type="button" data-kind={event.kind} title={event.text} onClick={() => onPick(event)}>
                <span className="muted numeric">{formatTime(event.time)}</span>
                <Icon />
                <span className="truncate">{event.text}</span>
              </button>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
