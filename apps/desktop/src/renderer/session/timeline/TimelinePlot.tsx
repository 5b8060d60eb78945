import { GAP_REASON_TEXT } from '@framecap/shared/model/reasons';
import { Star, TriangleAlert } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { formatDateTime, formatTime } from '../../ui/format.ts';
import { changeBars } from './change-bars.ts';
import styles from './Timeline.module.css';
import { fractionOf, roundTimes, type TimeSpan, thinOut } from './time-scale.ts';
import { appStretches, gapSpan, spanOf, type TimelineData } from './timeline-data.ts';

const DAY = 86_400_000;
const MARK_SPACING = 20;
const LETTER_WIDTH = 6.2;

/** The part of the timeline that does not depend on where the user is. */
export const TimelinePlot = memo(function TimelinePlot({
  data,
  width,
}: {
  data: TimelineData;
  width: number;
}): ReactNode {
  const span = spanOf(data);
  const x = (time: number): number => fractionOf(span, time) * width;
  const box = ({ from, to }: TimeSpan) => ({ left: x(from), width: x(to) - x(from) });
  const timeOf = ({ timestamp }: { timestamp: string }): number => Date.parse(timestamp);

  // Of stretches narrower than a few pixels, one in each such place is enough.
  const legible = <T extends TimeSpan>(all: T[]): T[] => {
    const { wide = [], narrow = [] } = Object.groupBy(all, (each) => (box(each).width > 3 ? 'wide' : 'narrow'));
    return [...thinOut(span, narrow, width / 3, ({ from }) => from), ...wide];
  };
  const gaps = legible(data.gaps.map((gap) => ({ ...gapSpan(gap, data), text: GAP_REASON_TEXT[gap.reason] })));
  const fits = (text: string, stretch: TimeSpan): boolean => box(stretch).width > text.length * LETTER_WIDTH + 12;

  const overDays = span.to - span.from > DAY;
  const zoneOffset = -new Date(span.from).getTimezoneOffset() * 60_000;
  const ticks = roundTimes(span, Math.floor(width / (overDays ? 170 : 90)), zoneOffset);

  return (
    <>
      <div className={styles.marks}>
        {thinOut(span, data.starred, width / MARK_SPACING, timeOf).map((star) => (
          <Star key={star.frameNumber} className={styles.star} style={{ left: x(timeOf(star)) }} />
        ))}
        {thinOut(span, data.incidents, width / MARK_SPACING, timeOf).map((line) => (
          <TriangleAlert key={line.timestamp} className={styles.incident} style={{ left: x(timeOf(line)) }} />
        ))}
      </div>
      <div className={styles.plot}>
        <svg viewBox={`0 0 ${data.change.length} 1`} preserveAspectRatio="none" aria-hidden="true">
          <path d={changeBars(data.change)} />
        </svg>
        {gaps.map((gap) => (
          <div key={`${gap.from} ${gap.text}`} className={styles.gap} style={box(gap)}>
            {fits(gap.text, gap) && <span>{gap.text}</span>}
          </div>
        ))}
      </div>
      {data.apps.length > 0 && (
        <div className={styles.apps}>
          {legible(appStretches(data).filter((stretch) => box(stretch).width > 0)).map((stretch) => (
            <div key={stretch.from} style={box(stretch)} data-unknown={stretch.app === null || undefined}>
              {box(stretch).width > 48 && <span className="truncate">{stretch.app ?? 'App unknown'}</span>}
            </div>
          ))}
        </div>
      )}
      <div className={styles.axis}>
        {ticks
          .filter((tick) => x(tick) < width - (overDays ? 140 : 56))
          .map((tick) => (
            <span key={tick} style={{ left: x(tick) }}>
              {overDays ? formatDateTime(tick) : formatTime(tick)}
            </span>
          ))}
      </div>
    </>
  );
});
