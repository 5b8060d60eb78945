import type { FrameRef } from '@framecap/shared/api/urls';
import { ChevronsLeftRight } from 'lucide-react';
import { type PointerEvent, type ReactNode, useEffect, useState } from 'react';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { FrameImage } from '../viewer/stage/FrameImage.tsx';
import styles from './Comparison.module.css';

const SWIPE_KEYS: Record<string, number> = { ArrowLeft: -5, ArrowRight: 5, ',': -5, '.': 5 };

/** A to the left of a divider, B to its right. */
export function SwipeLayers({ a, b }: { a: FrameRef; b: FrameRef }): ReactNode {
  const [percent, setPercent] = useState(50);
  const moveTo = (to: number): void => setPercent(Math.max(0, Math.min(100, to)));
  const step = (event: { key: string; preventDefault(): void }): void => {
    const by = SWIPE_KEYS[event.key];
    if (!by) return;
    event.preventDefault();
    moveTo(percent + by);
  };
  useHotkeys('Compare', [{ keys: [',', '.'], label: 'Move the divider', run: step }]);

  const drag = ({ currentTarget, clientX, pointerId }: PointerEvent): void => {
    const image = currentTarget.parentElement?.getBoundingClientRect();
    if (image && currentTarget.hasPointerCapture(pointerId)) moveTo((100 * (clientX - image.left)) / image.width);
  };
  return (
    <>
      <FrameImage frame={a} style={{ clipPath: `inset(0 ${100 - percent}% 0 0)`, objectPosition: 'top' }} />
      <FrameImage frame={b} style={{ clipPath: `inset(0 0 0 ${percent}%)` }} />
      <div
        role="slider"
        tabIndex={0}
        aria-label="Divider"
        aria-valuenow={Math.round(percent)}
        className={styles.divider}
        style={{ left: `${percent}%` }}
        onKeyDown={step}
        onPointerMove={drag}
        onPointerDown={(event) => {
          // This also keeps the stage from panning.
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
        }}
      >
        <span>
          A <ChevronsLeftRight /> B
        </span>
      </div>
    </>
  );
}

/** The changed pixels, over a faded frame. */
export function DifferenceLayers({ frame, mask }: { frame: FrameRef; mask: Blob | undefined }): ReactNode {
  const [maskUrl, setMaskUrl] = useState<string>();
  useEffect(() => {
    const url = mask && URL.createObjectURL(mask);
    setMaskUrl(url);
    return () => void (url && URL.revokeObjectURL(url));
  }, [mask]);
  return (
    <>
      <FrameImage frame={frame} style={{ filter: 'grayscale(1)', opacity: 0.7 }} />
      {maskUrl && <img src={maskUrl} alt="Changed pixels" className={styles.mask} draggable={false} />}
    </>
  );
}
