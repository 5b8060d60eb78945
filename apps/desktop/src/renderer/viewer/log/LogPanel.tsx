import type { LogLine } from '@framecap/shared/model/context';
import type { Frame } from '@framecap/shared/model/frame';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { orpc } from '../../engine/api.ts';
import type { TimelineData } from '../../session/timeline/timeline-data.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState, ErrorState, LoadingState } from '../../ui/EmptyState.tsx';
import { useHotkeys } from '../../ui/hotkeys.tsx';
import { type Choice, Select } from '../../ui/Input.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { createStore, useStore } from '../../ui/store.ts';
import { logMoment } from '../panels.ts';
import { LogLines } from './LogLines.tsx';
import styles from './LogPanel.module.css';

interface LogPanelProps {
  frame: Frame;
  next: Frame | undefined;
  timeline: TimelineData | undefined;
}

const LEVELS: Choice<LogLine['level']>[] = [
  { value: 'V', label: 'All levels' },
  { value: 'D', label: 'Debug and above' },
  { value: 'I', label: 'Info and above' },
  { value: 'W', label: 'Warnings and above' },
  { value: 'E', label: 'Errors and above' },
  { value: 'F', label: 'Fatal only' },
];
const LINE_COUNTS = { atFirst: 200, most: 2000 };
const leastLevel = createStore<LogLine['level']>('V');

export function LogPanel({ frame, next, timeline }: LogPanelProps): ReactNode {
  const minLevel = useStore(leastLevel);
  const [limit, setLimit] = useState(LINE_COUNTS.atFirst);
  const wished = useStore(logMoment);
  const shown = { from: Date.parse(frame.timestamp), to: next ? Date.parse(next.timestamp) : Number.POSITIVE_INFINITY };
  const moment = wished !== null && wished >= shown.from && wished < shown.to ? wished : shown.from;
  const recorded = timeline?.logLineCount !== 0;
  const input = { sessionId: frame.sessionId, around: new Date(moment).toISOString(), minLevel, limit };
  const lines = useQuery(
    orpc.sessions.logs.queryOptions({ input, enabled: recorded, placeholderData: keepPreviousData, gcTime: 5000 }),
  );

  const nextLevel = LEVELS[LEVELS.findIndex(({ value }) => value === minLevel) + 1]?.value ?? 'V';
  useHotkeys('Viewer', [{ keys: 'Shift+l', label: 'Next log level', run: () => leastLevel.set(nextLevel) }]);

  const content = (): ReactNode => {
    if (!recorded) {
      return (
        <EmptyState icon={ScrollText} title="No log was recorded">
          Switch on the log before you start a capture. It is off at first, as logs can hold private data.
        </EmptyState>
      );
    }
    if (lines.error) return <ErrorState title="The log did not load" error={lines.error} onRetry={lines.refetch} />;
    if (!lines.data) return <LoadingState label="Loading the log…" />;
    if (lines.data.length > 0)
      return <LogLines lines={lines.data} frameNumber={frame.frameNumber} {...{ shown, moment }} />;
    return (
      <EmptyState icon={ScrollText} title="No lines of this level">
        Choose a lower level to see more.
      </EmptyState>
    );
  };
  return (
    <aside className={styles.panel} aria-label="Log">
      <div className={styles.heading}>
        <h3>Log</h3>
        {limit < LINE_COUNTS.most && (timeline?.logLineCount ?? 0) > limit && (
          <Button variant="ghost" onClick={() => setLimit(LINE_COUNTS.most)}>
            More lines
          </Button>
        )}
        <Select
          aria-label="Log level"
          value={minLevel}
          options={LEVELS}
          disabled={!recorded}
          onChange={leastLevel.set}
        />
      </div>
      {recorded && frame.app === null && (
        <Notice className={styles.unknown}>
          What the phone was doing at this moment is not known, so lines may be missing.
        </Notice>
      )}
      {content()}
    </aside>
  );
}
