import type { Capture } from '@framecap/shared/model/capture';
import type { ReactNode } from 'react';
import { summarise } from '../../options/state/summary.ts';
import { Facts } from '../../ui/Facts.tsx';
import { formatCount } from '../../ui/format.ts';
import { Kbd } from '../../ui/Kbd.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { ProgressBar } from '../../ui/Progress.tsx';
import { figuresOf } from '../state/figures.ts';
import { usePolls } from '../state/polls.ts';
import { KEYS } from '../Transport.tsx';
import { ChangePlot } from './ChangePlot.tsx';
import styles from './Panel.module.css';

const SOURCES: Record<Capture['source'], string> = {
  agent: 'Agent on the phone',
  screencap: 'Screencap',
  demo: 'Demo',
};

export function RunningPanel({ capture }: { capture: Capture }): ReactNode {
  const { mode, changeDetection, limit } = capture.options.capture;
  const polls = usePolls(capture.sessionId);
  const progress = Math.max(
    capture.frameCount / (limit.frames ?? Infinity),
    capture.elapsed / (limit.duration ?? Infinity),
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else that takes the focus
    <aside className={styles.panel} aria-label="This capture" tabIndex={0}>
      <div className={styles.group}>
        <dl className={styles.figures}>
          {Object.entries(figuresOf(capture)).map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        {(limit.frames || limit.duration) && <ProgressBar label="Progress to the limit" value={progress} />}
      </div>
      {mode === 'change-detection' && (
        <div className={styles.group}>
          <ChangePlot polls={polls} threshold={changeDetection.threshold} />
        </div>
      )}
      <div className={styles.group}>
        {[...new Set(capture.notices)].map((notice) => (
          <Notice key={notice} tone="warning">
            {notice}
          </Notice>
        ))}
      </div>
      <div className={styles.group}>
        <h2>Options</h2>
        <Facts
          facts={{
            ...summarise(capture.options),
            Source: SOURCES[capture.source],
            Skipped: capture.skippedTicks > 0 && formatCount(capture.skippedTicks, 'tick'),
          }}
        />
      </div>
      <div className={styles.group}>
        <h2>Keys</h2>
        <Facts
          facts={{
            'Star this moment': <Kbd keys={KEYS.star} />,
            'Note this moment': <Kbd keys={KEYS.note} />,
            'Take a still': <Kbd keys={KEYS.still} />,
            'Pause or resume': <Kbd keys={KEYS.pause} />,
            Stop: <Kbd keys={KEYS.stop} />,
          }}
        />
      </div>
    </aside>
  );
}
