import type { Session } from '@framecap/shared/model/session';
import { Ellipsis, Pencil, Repeat2, Share, Tag, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useReuseOptions } from '../options/reuse-options.ts';
import { IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import type { SessionField } from './SessionDialog.tsx';
import { deleteSessions } from './session-actions.ts';
import { hasOptions, isLive } from './session-state.ts';

interface SessionMenuProps {
  session: Session;
  className?: string;
  onEdit(field: SessionField): void;
  /** Left out where Export has a button of its own. */
  onExport?(): void;
  onDelete?(): void;
}

export function SessionMenu({ session, className, onEdit, onExport, onDelete }: SessionMenuProps): ReactNode {
  const reuseOptions = useReuseOptions();
  const remove = (): void => {
    onDelete?.();
    void deleteSessions([session]);
  };
  return (
    <Menu trigger={<IconButton icon={Ellipsis} label="Session actions" className={className} />}>
      <MenuItem icon={Pencil} onSelect={() => onEdit('name')}>
        Rename…
      </MenuItem>
      <MenuItem icon={Tag} onSelect={() => onEdit('tags')}>
        Tags and note…
      </MenuItem>
      {onExport && (
        <MenuItem icon={Share} disabled={session.frameCount === 0} onSelect={onExport}>
          Export…
        </MenuItem>
      )}
      {hasOptions(session) && (
        <MenuItem icon={Repeat2} onSelect={() => reuseOptions(session)}>
          Reuse these options
        </MenuItem>
      )}
      <MenuSeparator />
      <MenuItem icon={Trash2} danger disabled={isLive(session)} onSelect={remove}>
        Delete session
      </MenuItem>
    </Menu>
  );
}
