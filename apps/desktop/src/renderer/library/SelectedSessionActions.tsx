import type { Session } from '@framecap/shared/model/session';
import { useMutation } from '@tanstack/react-query';
import { Columns2, Tag, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useCompareActions } from '../compare/comparison-state.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { formatCount, formatSize } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { SelectionCount } from '../ui/SelectionCount.tsx';
import styles from './LibraryView.module.css';
import { addTags, deleteSessions } from './session-actions.ts';
import { diskUse } from './session-state.ts';
import { TagsField } from './TagsField.tsx';
import { parseTags, tagsProblem } from './tag-text.ts';
import type { SessionSelection } from './use-session-selection.ts';

export function SelectedSessionActions({ selection }: { selection: SessionSelection }): ReactNode {
  const { sessions } = selection;
  const [tagging, setTagging] = useState(false);
  const { compare } = useCompareActions();
  const remove = (): void => {
    selection.clear();
    void deleteSessions(sessions);
  };
  useHotkeys('Library', [
    { keys: 'Escape', label: 'Select none', run: selection.clear },
    { keys: ['Delete', 'Backspace'], label: 'Delete the selected sessions', once: true, run: remove },
  ]);
  const [later, earlier] = sessions
    .filter(({ frameCount }) => frameCount > 0)
    .map(({ id }) => ({ sessionId: id, frameNumber: 0 }));
  return (
    <>
      <SelectionCount count={sessions.length} onClear={selection.clear} onSelectAll={selection.selectAll} />
      <Button variant="ghost" icon={Tag} onClick={() => setTagging(true)}>
        Add tags
      </Button>
      {sessions.length === 2 && earlier && later && (
        <Button variant="ghost" icon={Columns2} onClick={() => compare(earlier, later)}>
          Compare
        </Button>
      )}
      <Button variant="ghost" icon={Trash2} onClick={remove}>
        Delete
      </Button>
      <span className={styles.last}>{formatSize(diskUse(sessions))} on disk</span>
      {tagging && <TagDialog sessions={sessions} onClose={() => setTagging(false)} />}
    </>
  );
}

function TagDialog({ sessions, onClose }: { sessions: Session[]; onClose(): void }): ReactNode {
  const [text, setText] = useState('');
  const tags = parseTags(text);
  const add = useMutation({ mutationFn: () => addTags(sessions, tags), onSuccess: onClose });
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        type="submit"
        variant="primary"
        busy={add.isPending}
        disabled={tags.length === 0 || tagsProblem(tags) !== null}
      >
        Add
      </Button>
    </>
  );
  return (
    <Dialog
      size="small"
      title={`Tag ${formatCount(sessions.length, 'session')}`}
      footer={footer}
      onClose={onClose}
      onSubmit={() => add.mutate()}
    >
      <TagsField text={text} onChange={setText} />
    </Dialog>
  );
}
