import type { LogLine } from '@framecap/shared/model/context';
import { Image } from 'lucide-react';
import { memo, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { TimeSpan } from '../../session/timeline/time-scale.ts';
import { INCIDENT_TEXT } from '../../session/timeline/timeline-data.ts';
import { Badge } from '../../ui/Badge.tsx';
import { formatTime } from '../../ui/format.ts';
import styles from './LogPanel.module.css';

interface LogLinesProps {
  lines: LogLine[];
  frameNumber: number;
  /** From this frame to the next; the lines of that time stand out. */
  shown: TimeSpan;
  /** What to bring to the middle. */
  moment: number;
}

export function LogLines({ lines, frameNumber, shown, moment }: LogLinesProps): ReactNode {
  const scroller = useRef<HTMLOListElement>(null);
  const countBefore = (time: number): number => lines.filter((line) => Date.parse(line.timestamp) < time).length;
  const [start, end] = [countBefore(shown.from), countBefore(shown.to)];
  // The frame's own row is one more child.
  const centre = moment === shown.from ? start : countBefore(moment) + 1;

  // biome-ignore lint/correctness/useExhaustiveDependencies: the same row of other lines lies elsewhere
  useLayoutEffect(() => {
    const list = scroller.current;
    const row = list?.children[centre];
    if (list && row instanceof HTMLElement) list.scrollTop = row.offsetTop - list.clientHeight * 0.4;
  }, [centre, moment, lines[0]?.timestamp]);

  const rows = lines.map((line, index) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: lines have no identity, and may repeat
    <Line key={index} line={line} current={index >= start && index < end} />
  ));
  const frameRow = (
    <li key="frame" className={styles.frame}>
      <time>{formatTime(shown.from, { milliseconds: true })}</time>
      <Image />
      Frame {frameNumber}
    </li>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which takes the focus
    <ol ref={scroller} className={styles.lines} tabIndex={0} aria-label="Log lines">
      {rows.toSpliced(start, 0, frameRow)}
    </ol>
  );
}

const Line = memo(function Line({ line, current }: { line: LogLine; current: boolean }): ReactNode {
  return (
    <li data-level={line.level} aria-current={current ? 'time' : undefined}>
      <time>{formatTime(line.timestamp, { milliseconds: true })}</time>
      <b>{line.level}</b>
      <span>
        {line.incident && <Badge tone="danger">{INCIDENT_TEXT[line.incident]}</Badge>}
        {line.incident && ' '}
        <span className={styles.tag}>{line.tag}</span> {line.message}
      </span>
    </li>
  );
});
