import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { useElementSize } from '../../ui/element-size.ts';
import { formatTime } from '../../ui/format.ts';
import type { Browsing } from '../frames/use-browsing.ts';
import styles from './Timeline.module.css';
import { TimelinePlot } from './TimelinePlot.tsx';
import { fractionOf, type TimeSpan, timeAt } from './time-scale.ts';
import { circumstancesAt, eventsOf, markNear, spanOf, type TimelineData } from './timeline-data.ts';
import { useZoomedTimeline } from './timeline-query.ts';
import { useSeek } from './use-seek.ts';

interface TimelineProps {
  data: TimelineData;
  browsing: Browsing;
  /** The stretch whose frames are on the screen. */
  inView?: TimeSpan | null;
  /** Which way the tip under the pointer opens. */
  tip: 'above' | 'below';
}

const SNAP_PIXELS = 7;
/** As a share of the time shown. */
const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.02, ArrowRight: 0.02, PageUp: -0.1, PageDown: 0.1 };

const iso = (time: number): string => new Date(time).toISOString();
const between = (one: number, other: number): TimeSpan => ({ from: Math.min(one, other), to: Math.max(one, other) });

export function Timeline({ data: whole, browsing, inView, tip }: TimelineProps): ReactNode {
  const { frame, list, index, total = 0 } = browsing;
  const data = useZoomedTimeline(list.sessionId, whole, list.filter);
  const track = useRef<HTMLDivElement>(null);
  const { width } = useElementSize(track);
  const [pointed, setPointed] = useState<number | null>(null);
  /** Where a drag with Shift began. */
  const [brushStart, setBrushStart] = useState<number | null>(null);
  const seek = useSeek(browsing);
  const events = useMemo(() => eventsOf(data), [data]);

  const span = spanOf(data);
  const reach = (SNAP_PIXELS * (span.to - span.from)) / Math.max(1, width);
  const x = (time: number): number => fractionOf(span, time) * width;
  const box = ({ from, to }: TimeSpan) => ({ left: x(from), width: x(to) - x(from) });
  const timeUnder = ({ clientX, currentTarget }: PointerEvent): number =>
    timeAt(span, (clientX - currentTarget.getBoundingClientRect().left) / Math.max(1, width));

  const press = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const time = timeUnder(event);
    if (event.shiftKey) setBrushStart(time);
    else seek(markNear(events, time, reach)?.time ?? time);
  };
  const point = (event: PointerEvent): void => {
    const time = timeUnder(event);
    const dragging = event.currentTarget.hasPointerCapture(event.pointerId) && brushStart === null;
    if (dragging && time !== pointed) seek(time);
    setPointed(time);
  };
  const release = (event: PointerEvent): void => {
    const brushed = between(brushStart ?? timeUnder(event), timeUnder(event));
    if (brushed.to > brushed.from) browsing.setFilter({ ...list.filter, from: iso(brushed.from), to: iso(brushed.to) });
    setBrushStart(null);
  };
  const step = (event: KeyboardEvent): void => {
    const share = KEY_STEPS[event.key];
    if (!share || !frame || event.shiftKey) return;
    event.preventDefault();
    seek(timeAt(span, fractionOf(span, Date.parse(frame.timestamp)) + share), Math.sign(share));
  };

  const { from, to } = list.filter;
  const mark = pointed === null ? undefined : markNear(events, pointed, reach);
  return (
    <div
      ref={track}
      role="slider"
      tabIndex={0}
      aria-label="Timeline"
      aria-valuemin={0}
      aria-valuemax={Math.max(0, total - 1)}
      aria-valuenow={index}
      aria-valuetext={frame && `Frame ${frame.frameNumber} at ${formatTime(frame.timestamp)}`}
      className={styles.track}
      // A click leaves the focus alone, so that the arrows go on stepping frame by frame.
      onMouseDown={(event) => event.preventDefault()}
      onPointerDown={press}
      onPointerMove={point}
      onPointerUp={release}
      onPointerCancel={() => setBrushStart(null)}
      onPointerLeave={() => setPointed(null)}
      onKeyDown={step}
    >
      {inView && total > 0 && <div className={styles.inView} style={box(inView)} />}
      <TimelinePlot data={data} width={width} />
      {from && <div className={styles.outside} style={box({ from: span.from, to: Date.parse(from) })} />}
      {to && <div className={styles.outside} style={box({ from: Date.parse(to), to: span.to })} />}
      {brushStart !== null && <div className={styles.brush} style={box(between(brushStart, pointed ?? brushStart))} />}
      {frame && <div className={styles.playhead} style={{ left: x(Date.parse(frame.timestamp)) }} />}
      {pointed !== null && (
        <div className={styles.pointer} style={{ left: x(pointed) }}>
          <div className={styles.tip} data-side={tip} style={{ translate: `${-100 * fractionOf(span, pointed)}%` }}>
            <strong className="numeric">{formatTime(mark?.time ?? pointed)}</strong>
            {[...(mark ? [mark.text] : []), ...circumstancesAt(data, pointed, reach / 2)].map((line) => (
              <span key={line} className="truncate">
                {line}
              </span>
            ))}
          </div>
        </div>
      )}
    </div>
  );
}
