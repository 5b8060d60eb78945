import { type FrameRef, frameImageUrl } from '@framecap/shared/api/urls';
import { ImageOff } from 'lucide-react';
import { type CSSProperties, type ReactNode, useState } from 'react';
import { EmptyState } from '../../ui/EmptyState.tsx';
import styles from './Stage.module.css';

/** A layer of a `Stage`. The image before stays until this one has loaded, so stepping never flashes. */
export function FrameImage({ frame, style }: { frame: FrameRef; style?: CSSProperties }): ReactNode {
  const url = frameImageUrl(frame);
  const [failedUrl, setFailedUrl] = useState<string>();
  if (failedUrl === url) {
    return (
      <div className={styles.missing} style={style}>
        <EmptyState icon={ImageOff} title="The image cannot be read">
          Its file is missing or damaged. <code>framecap library check</code> says what is wrong.
        </EmptyState>
      </div>
    );
  }
  return (
    <img
      src={url}
      alt={`Frame ${frame.frameNumber}`}
      style={style}
      draggable={false}
      onError={() => setFailedUrl(url)}
    />
  );
}
