import { Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useHotkeys } from '../../ui/hotkeys.tsx';
import { Tooltip } from '../../ui/Tooltip.tsx';
import styles from './Stage.module.css';
import type { Zoom } from './use-zoom.ts';

const STEP = Math.SQRT2;
const PAN = 120;

export function ZoomControls({ zoom }: { zoom: Zoom }): ReactNode {
  const { isFitted, placement } = zoom;
  const actualSize = (): void => zoom.scaleTo(1);
  useHotkeys('Zoom', [
    { keys: ['+', '='], label: 'Zoom in', run: () => zoom.scaleBy(STEP) },
    { keys: '-', label: 'Zoom out', run: () => zoom.scaleBy(1 / STEP) },
    { keys: '1', label: 'Pixel for pixel', run: actualSize },
    { keys: '0', label: 'Fit the window', run: zoom.fit },
    {
      keys: ['Shift+ArrowLeft', 'Shift+ArrowRight'],
      label: 'Pan sideways',
      run: ({ key }) => zoom.panBy(key === 'ArrowLeft' ? PAN : -PAN, 0),
    },
    {
      keys: ['Shift+ArrowUp', 'Shift+ArrowDown'],
      label: 'Pan up and down',
      run: ({ key }) => zoom.panBy(0, key === 'ArrowUp' ? PAN : -PAN),
    },
  ]);
  return (
    <div className={styles.controls}>
      <IconButton size="small" icon={Plus} label="Zoom in" shortcut="+" onClick={() => zoom.scaleBy(STEP)} />
      <Tooltip label={isFitted ? 'Pixel for pixel' : 'Fit the window'} shortcut={isFitted ? '1' : '0'}>
        <Button size="small" variant="ghost" className={styles.scale} onClick={isFitted ? actualSize : zoom.fit}>
          <span className="visually-hidden">Zoom: </span>
          {Math.round(placement.scale * 100)}%
        </Button>
      </Tooltip>
      <IconButton size="small" icon={Minus} label="Zoom out" shortcut="-" onClick={() => zoom.scaleBy(1 / STEP)} />
    </div>
  );
}
