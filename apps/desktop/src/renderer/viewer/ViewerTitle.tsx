import type { Frame } from '@framecap/shared/model/frame';
import type { Session } from '@framecap/shared/model/session';
import { ArrowLeft } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactNode } from 'react';
import { isFiltering } from '../session/filter/frame-filter.ts';
import type { Browsing } from '../session/frames/use-browsing.ts';
import { Badge } from '../ui/Badge.tsx';
import { IconButton } from '../ui/Button.tsx';
import { classes } from '../ui/classes.ts';
import { formatCount, formatTime } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import styles from './Viewer.module.css';

interface ViewerTitleProps {
  session: Session;
  browsing: Browsing;
  frame: Frame;
  onClose(): void;
}

export function ViewerTitle({ session, browsing, frame, onClose }: ViewerTitleProps): ReactNode {
  const { list, index, total = 0 } = browsing;
  useHotkeys('Viewer', [{ keys: 'Escape', label: 'Back to the grid' }]);
  return (
    <>
      <IconButton icon={ArrowLeft} label="Back to the grid" shortcut="Escape" onClick={onClose} />
      <Dialog.Title className={styles.title}>Frame {frame.frameNumber}</Dialog.Title>
      {isFiltering(list.filter) && (
        <Badge tone="accent">
          {formatCount(index + 1)} of {formatCount(total)} filtered
        </Badge>
      )}
      <div className={classes(styles.subtitle, 'truncate muted numeric')}>
        {formatTime(frame.timestamp, { milliseconds: true })} · {session.name}
      </div>
    </>
  );
}
