import type { Session } from '@framecap/shared/model/session';
import type { UseQueryResult } from '@tanstack/react-query';
import { ArrowLeft, ArrowLeftRight, Columns2, Diff, SquareSplitHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../ui/Button.tsx';
import { formatDuration, formatPercent } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useStore } from '../ui/store.ts';
import { Segmented } from '../ui/Toggles.tsx';
import { ViewHeader } from '../ui/View.tsx';
import { FrameImage } from '../viewer/stage/FrameImage.tsx';
import { Stage } from '../viewer/stage/Stage.tsx';
import { useZoom } from '../viewer/stage/use-zoom.ts';
import { ZoomControls } from '../viewer/stage/ZoomControls.tsx';
import styles from './Comparison.module.css';
import { compareMode, comparison, refOf } from './comparison-state.ts';
import { DifferenceLayers, SwipeLayers } from './layers.tsx';
import { type Side, SidePicker } from './SidePicker.tsx';
import { type Difference, useDifference } from './use-difference.ts';

const MODES = [
  { value: 'sides', label: 'Side by side', icon: Columns2, keys: 's' },
  { value: 'swipe', label: 'Swipe', icon: SquareSplitHorizontal, keys: 'w' },
  { value: 'difference', label: 'Changed pixels', icon: Diff, keys: 'd' },
] as const;

function verdict({ data, error }: UseQueryResult<Difference>): string {
  if (!data) return error ? 'Not compared' : 'Comparing…';
  return data.percent > 0 ? `${formatPercent(data.percent)} of the pixels differ` : 'No visible difference';
}

export function Comparison({ a, b, sessions }: { a: Side; b: Side; sessions: Session[] }): ReactNode {
  const mode = useStore(compareMode);
  const zoom = useZoom(b.frame);
  // Frames of different shapes, as after a rotation, have no common place to zoom to.
  const zoomOfA = useZoom(a.frame);
  const sameShape = Math.abs(a.frame.width / a.frame.height - b.frame.width / b.frame.height) < 0.1;
  const difference = useDifference(a.frame, b.frame);
  const back = (): void => history.back();
  const swap = (): void => comparison.set({ a: refOf(b.frame), b: refOf(a.frame) });
  useHotkeys('Compare', [
    ...MODES.map(({ value, label, keys }) => ({ keys, label, run: () => compareMode.set(value) })),
    { keys: 'x', label: 'Swap A and B', run: swap },
    { keys: 'Escape', label: 'Go back', once: true, run: back },
  ]);

  const sizes = [a, b].map(({ frame }) => `${frame.width} × ${frame.height}`);
  const apart = Math.abs(Date.parse(b.frame.timestamp) - Date.parse(a.frame.timestamp));
  const subtitle = (
    <span role="status">
      <strong className={styles.verdict}>{verdict(difference)}</strong>
      {a.frame.sessionId === b.frame.sessionId && apart > 0 && ` · ${formatDuration(apart)} apart`}
      {sizes[0] !== sizes[1] && ` · sizes differ: ${sizes.join(' and ')}`}
    </span>
  );
  return (
    <>
      <ViewHeader
        title="Compare"
        subtitle={subtitle}
        leading={<IconButton icon={ArrowLeft} label="Go back" shortcut="Escape" onClick={back} />}
      >
        <Segmented aria-label="How to compare" value={mode} options={MODES} onChange={compareMode.set} />
      </ViewHeader>
      <div className={styles.stages}>
        {mode === 'sides' && (
          <Stage zoom={sameShape ? zoom : zoomOfA} lean="right">
            <FrameImage frame={a.frame} />
          </Stage>
        )}
        <Stage zoom={zoom} lean={mode === 'sides' ? 'left' : undefined}>
          {mode === 'sides' && <FrameImage frame={b.frame} />}
          {mode === 'swipe' && <SwipeLayers a={a.frame} b={b.frame} />}
          {mode === 'difference' && <DifferenceLayers frame={b.frame} mask={difference.data?.mask} />}
        </Stage>
        <ZoomControls zoom={zoom} />
        {difference.error && (
          <Notice tone="danger" className={styles.failure}>
            {difference.error.message}
          </Notice>
        )}
      </div>
      <div className={styles.pickers}>
        <SidePicker name="a" side={a} sessions={sessions} />
        <IconButton icon={ArrowLeftRight} label="Swap A and B" shortcut="x" onClick={swap} />
        <SidePicker name="b" side={b} sessions={sessions} />
      </div>
    </>
  );
}
