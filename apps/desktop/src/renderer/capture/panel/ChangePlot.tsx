import type { ReactNode } from 'react';
import { classes } from '../../ui/classes.ts';
import { formatPercent } from '../../ui/format.ts';
import { POLLS_KEPT, type Poll } from '../state/polls.ts';
import styles from './ChangePlot.module.css';

const TICKS = [0, 5, 25, 50, 100];

/** A square root, since useful thresholds crowd the low end. */
const heightOf = (percent: number): string => `${10 * Math.sqrt(percent)}%`;

/** One bar for each comparison, the newest last. */
export function ChangePlot({
  polls,
  threshold,
  title = 'Screen change',
}: {
  polls: Poll[];
  threshold: number;
  title?: string;
}): ReactNode {
  const latest = polls.at(-1);
  const captured = polls.filter((poll) => poll.captured).length;
  return (
    <figure className={styles.figure}>
      <div className={styles.heading}>
        <h2>{title}</h2>
        <span className="muted numeric">{latest && formatPercent(latest.changePercent)}</span>
      </div>
      <div
        className={styles.plot}
        role="img"
        aria-label={`Of the last ${polls.length} checks against a threshold of ${threshold}%, ${captured} gave a frame`}
      >
        {TICKS.map((tick) => (
          <div key={tick} className={styles.tick} style={{ bottom: heightOf(tick) }}>
            <span>{tick}%</span>
          </div>
        ))}
        {polls.map((poll) => (
          <div
            key={poll.timestamp}
            className={classes(styles.bar, poll.captured && styles.captured)}
            style={{ width: `${100 / POLLS_KEPT}%`, height: heightOf(poll.changePercent) }}
            title={formatPercent(poll.changePercent)}
          />
        ))}
        <div className={styles.threshold} style={{ bottom: heightOf(threshold) }} />
      </div>
      <figcaption className={styles.legend}>
        <span>
          <i className={styles.captured} /> Captured
        </span>
        <span>
          <i /> Not captured
        </span>
        <span>
          <i className={styles.line} /> Threshold {threshold}%
        </span>
      </figcaption>
    </figure>
  );
}
