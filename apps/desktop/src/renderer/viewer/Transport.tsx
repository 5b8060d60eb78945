import type { Frame } from '@framecap/shared/model/frame';
import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Browsing } from '../session/frames/use-browsing.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { Menu, MenuItem } from '../ui/Menu.tsx';
import { toast } from '../ui/toast.tsx';
import { SPEEDS } from './playback.ts';
import type { Player } from './use-player.ts';
import styles from './Viewer.module.css';

export function Transport({
  browsing,
  player,
  frame,
}: {
  browsing: Browsing;
  player: Player;
  frame: Frame;
}): ReactNode {
  const { index, total = 0 } = browsing;
  const { playing, speed } = player;

  const goTo = (to: number): void => {
    player.pause();
    browsing.moveTo(to);
  };
  const goToChange = async (way: 'after' | 'before'): Promise<void> => {
    player.pause();
    const { frameNumber } = frame;
    const found = await browsing.locate(way === 'after' ? { changeAfter: frameNumber } : { changeBefore: frameNumber });
    if (found) browsing.moveTo(found.index);
    else if (found === null) toast(`The screen does not change ${way} this frame.`);
  };
  const shiftSpeed = (steps: number): void => player.setSpeed(SPEEDS[SPEEDS.indexOf(speed) + steps] ?? speed);

  useHotkeys('Moving', [
    { keys: 'ArrowLeft', label: 'Previous frame', run: () => goTo(index - 1) },
    { keys: 'ArrowRight', label: 'Next frame', run: () => goTo(index + 1) },
    { keys: 'ArrowUp', label: 'Previous change', run: () => goToChange('before') },
    { keys: 'ArrowDown', label: 'Next change', run: () => goToChange('after') },
    { keys: 'Home', label: 'First frame', run: () => goTo(0) },
    { keys: 'End', label: 'Last frame', run: () => goTo(total - 1) },
    { keys: 'Space', label: 'Play or pause', once: true, run: player.toggle },
    { keys: ',', label: 'Play slower', run: () => shiftSpeed(-1) },
    { keys: '.', label: 'Play faster', run: () => shiftSpeed(1) },
  ]);

  const speedButton = (
    <Button variant="ghost" className={styles.speed} aria-label={`Speed: ${speed}×`}>
      {speed}×
    </Button>
  );
  return (
    <>
      <IconButton icon={ChevronsLeft} label="Previous change" shortcut="ArrowUp" onClick={() => goToChange('before')} />
      <IconButton icon={ChevronLeft} label="Previous frame" shortcut="ArrowLeft" onClick={() => goTo(index - 1)} />
      <IconButton
        variant="primary"
        size="large"
        icon={playing ? Pause : Play}
        label={playing ? 'Pause' : 'Play'}
        shortcut="Space"
        onClick={player.toggle}
      />
      <IconButton icon={ChevronRight} label="Next frame" shortcut="ArrowRight" onClick={() => goTo(index + 1)} />
      <IconButton icon={ChevronsRight} label="Next change" shortcut="ArrowDown" onClick={() => goToChange('after')} />
      <Menu trigger={speedButton} align="center">
        {SPEEDS.map((each) => (
          <MenuItem key={each} checked={each === speed} onSelect={() => player.setSpeed(each)}>
            {each}×
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
