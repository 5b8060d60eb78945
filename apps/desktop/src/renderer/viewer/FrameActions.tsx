import { frameImageUrl } from '@framecap/shared/api/urls';
import type { Frame } from '@framecap/shared/model/frame';
import { Columns2, Copy, Diff, FolderOpen, PanelRight, ScrollText, Star, Trash2 } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { useCompareActions } from '../compare/comparison-state.ts';
import { usePlatform } from '../platform/platform.ts';
import { eraseFrames, onlyFrame, toggleStar } from '../session/frames/frame-actions.ts';
import { IconButton } from '../ui/Button.tsx';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { toast, toastError } from '../ui/toast.tsx';
import { NOTE_FIELD } from './DetailsPanel.tsx';
import { detailsShown } from './panels.ts';
import type { Player } from './use-player.ts';
import styles from './Viewer.module.css';

interface FrameActionsProps {
  frame: Frame;
  player: Player;
  showsDetails: boolean;
  showsLog: boolean;
  onShowLog(shown: boolean): void;
}

function onSelectionChange(listener: () => void): () => void {
  document.addEventListener('selectionchange', listener);
  return () => document.removeEventListener('selectionchange', listener);
}

function writeNote(): void {
  flushSync(() => detailsShown.set(true));
  const field = document.querySelector<HTMLTextAreaElement>(`[name=${NOTE_FIELD}]`);
  field?.focus();
  field?.setSelectionRange(field.value.length, field.value.length);
}

export function FrameActions({ frame, player, showsDetails, showsLog, onShowLog }: FrameActionsProps): ReactNode {
  const platform = usePlatform();
  const { pick, compare } = useCompareActions();
  const { previous } = player;

  const copy = (): Promise<void> =>
    platform.copyImage(frameImageUrl(frame)).then(() => toast(`Copied frame ${frame.frameNumber}`), toastError);
  const reveal = (): Promise<void> => platform.reveal(frame.file).catch(toastError);
  const erase = (): void => {
    player.pause();
    eraseFrames(onlyFrame(frame)).catch(toastError);
  };
  const star = {
    icon: Star,
    keys: 's',
    label: frame.starred ? 'Remove the star' : 'Star',
    run: () => toggleStar(frame),
  };
  const actions = [
    { ...star, className: frame.starred ? styles.starred : undefined },
    {
      icon: Diff,
      keys: 'Shift+c',
      label: 'Compare with the previous frame',
      run: () => previous && compare(previous, frame, 'difference'),
      disabled: !previous,
    },
    { icon: Columns2, keys: 'c', label: 'Compare with another frame', run: () => pick(frame) },
    { icon: Copy, keys: 'Mod+c', label: 'Copy the image', run: copy },
    { icon: FolderOpen, keys: 'r', label: 'Reveal the file', run: reveal },
    { icon: Trash2, keys: 'Delete', label: 'Delete the frame', run: erase },
  ];
  const panels = [
    { icon: ScrollText, keys: 'l', label: 'Log', run: () => onShowLog(!showsLog), 'aria-pressed': showsLog },
    {
      icon: PanelRight,
      keys: 'i',
      label: 'Details',
      run: () => detailsShown.set(!showsDetails),
      'aria-pressed': showsDetails,
    },
  ];

  // With a log line or a detail selected, Copy means that text.
  const hasSelectedText = useSyncExternalStore(onSelectionChange, () => document.getSelection()?.isCollapsed === false);
  useHotkeys('Viewer', [
    { keys: 'n', label: 'Write a note', run: writeNote },
    ...[...actions, ...panels].map(({ keys, label, run }) => ({
      keys: keys === 'Delete' ? [keys, 'Backspace'] : keys,
      label,
      run,
      once: true,
      enabled: !(run === copy && hasSelectedText),
    })),
  ]);

  const button = ({ keys, run, ...rest }: (typeof actions | typeof panels)[number]): ReactNode => (
    <IconButton key={keys} shortcut={keys} onClick={run} {...rest} />
  );
  return (
    <>
      {actions.map(button)}
      <div className={styles.divider} />
      {panels.map(button)}
    </>
  );
}
