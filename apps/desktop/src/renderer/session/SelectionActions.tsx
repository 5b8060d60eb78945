import { Columns2, Star, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCompareActions } from '../compare/comparison-state.ts';
import { api } from '../engine/api.ts';
import { Button } from '../ui/Button.tsx';
import { formatCount } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { SelectionCount } from '../ui/SelectionCount.tsx';
import { toastError } from '../ui/toast.tsx';
import { eraseFrames, MOST_STARRED_AT_ONCE, onlyFrame, toggleStar, toggleStars } from './frames/frame-actions.ts';
import type { Browsing } from './frames/use-browsing.ts';
import type { FrameSelection } from './frames/use-frame-selection.ts';

/** What can be done to the selection. With none, the keys act on the frame under the cursor. */
export function SelectionActions({
  browsing,
  selection,
}: {
  browsing: Browsing;
  selection: FrameSelection;
}): ReactNode {
  const { frame } = browsing;
  const { list, count } = selection;
  const { pick, compare } = useCompareActions();
  const comparable = list === null || count === 1 || count === 2;
  const starrable = (count ?? 0) <= MOST_STARRED_AT_ONCE;

  const star = () => (list ? toggleStars(list).catch(toastError) : frame && toggleStar(frame));
  const erase = async (): Promise<void> => {
    const doomed = list ?? (frame && onlyFrame(frame));
    if (doomed && (await eraseFrames(doomed))) selection.clear();
  };
  const compareSelected = async (): Promise<void> => {
    const [a, b] = list ? (await api.frames.list({ ...list, limit: 2 })).frames : [frame];
    if (a && b) compare(a, b);
    else if (a) pick(a);
  };
  const actions = { erase: () => erase().catch(toastError), compare: () => compareSelected().catch(toastError) };

  useHotkeys('Frames', [
    { keys: 'Space', label: 'Select or deselect', once: true, run: () => frame && selection.toggle(frame) },
    { keys: 'Mod+a', label: 'Select all', run: selection.selectAll },
    { keys: 'Escape', label: 'Select none', run: selection.clear },
    { keys: 's', label: 'Star', once: true, enabled: starrable, run: star },
    { keys: 'c', label: 'Compare', once: true, enabled: comparable, run: actions.compare },
    { keys: ['Delete', 'Backspace'], label: 'Delete', once: true, run: actions.erase },
  ]);

  if (!list) return null;
  return (
    <>
      <SelectionCount count={count} onClear={selection.clear} onSelectAll={selection.selectAll} />
      <Button
        variant="ghost"
        icon={Star}
        disabled={!starrable}
        title={starrable ? undefined : `Select at most ${formatCount(MOST_STARRED_AT_ONCE)} frames to star them`}
        onClick={star}
      >
        Star
      </Button>
      <Button
        variant="ghost"
        icon={Columns2}
        disabled={!comparable}
        title={comparable ? undefined : 'Select two frames to compare them'}
        onClick={actions.compare}
      >
        Compare
      </Button>
      <Button variant="ghost" icon={Trash2} onClick={actions.erase}>
        Delete
      </Button>
    </>
  );
}
