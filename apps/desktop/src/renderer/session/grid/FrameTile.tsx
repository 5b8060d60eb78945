import type { Frame } from '@framecap/shared/model/frame';
import { Check, EyeOff, MessageSquareText, Star } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { classes } from '../../ui/classes.ts';
import { formatTime } from '../../ui/format.ts';
import { Thumbnail } from '../frames/Thumbnail.tsx';
import styles from './FrameTile.module.css';

interface FrameTileProps {
  index: number;
  /** Undefined while its page loads. */
  frame: Frame | undefined;
  /** A frame with the same image, whose thumbnail is shown. */
  twin: Frame | undefined;
  width: number;
  imageHeight: number;
  selected: boolean;
  current: boolean;
}

const NARROWEST_WITH_TIME = 108;

export const tileId = (index: number): string => `frame-tile-${index}`;

function describe({ frameNumber, timestamp, starred, black, note }: Frame): string {
  const parts = [`Frame ${frameNumber}`, formatTime(timestamp), starred && 'starred', black && 'black', note];
  return parts.filter(Boolean).join(', ');
}

/** It has no handlers, so that it is drawn again only when it changes: the grid reads `data-index` instead. */
export const FrameTile = memo(function FrameTile(props: FrameTileProps): ReactNode {
  const { index, frame, twin, width, imageHeight, selected, current } = props;
  return (
    // biome-ignore lint/a11y/useSemanticElements lint/a11y/useFocusableInteractive: the grid holds the focus
    <div
      id={tileId(index)}
      role="gridcell"
      aria-label={frame ? describe(frame) : 'Loading'}
      aria-selected={selected}
      data-index={index}
      className={classes(styles.tile, current && styles.current)}
      style={{ width }}
    >
      <div className={styles.picture} style={{ height: imageHeight }}>
        {frame && (
          <>
            <Thumbnail key={frame.file} frame={twin ?? frame} width={width} />
            <span className={styles.check} data-check title="Select">
              <Check />
            </span>
            {(frame.starred || frame.note || frame.black) && (
              <span className={styles.marks} title={frame.note || undefined}>
                {frame.black && <EyeOff />}
                {frame.note && <MessageSquareText />}
                {frame.starred && <Star className={styles.star} />}
              </span>
            )}
          </>
        )}
      </div>
      {frame && (
        <div className={styles.caption}>
          <span className={styles.number}>{frame.frameNumber}</span>{' '}
          {width >= NARROWEST_WITH_TIME && formatTime(frame.timestamp)}
        </div>
      )}
    </div>
  );
});
