import type { Session } from '@framecap/shared/model/session';
import { ArrowLeft, Info, Radio, Share } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { SessionDialog, type SessionField } from '../library/SessionDialog.tsx';
import { SessionMenu } from '../library/SessionMenu.tsx';
import { StateBadge } from '../library/StateBadge.tsx';
import { isLive, originOf } from '../library/session-state.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { formatDateTime, formatSize } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { paths } from '../ui/paths.ts';
import { ViewHeader } from '../ui/View.tsx';
import styles from './Session.module.css';

const TAGS_SHOWN = 3;

export function SessionHeader({ session, onExport }: { session: Session; onExport(): void }): ReactNode {
  const [, navigate] = useLocation();
  const [editing, setEditing] = useState<SessionField | null>(null);
  const toLibrary = (): void => navigate(paths.library);
  useHotkeys('Session', [
    { keys: 'i', label: 'Details, tags and note', run: () => setEditing('tags') },
    { keys: 'F2', label: 'Rename', run: () => setEditing('name') },
  ]);
  const { phone } = session;
  const facts = [originOf(session), formatDateTime(session.startedAt), formatSize(session.bytes), session.note];
  return (
    <>
      <ViewHeader
        title={session.name}
        leading={<IconButton icon={ArrowLeft} label="Back to the library" onClick={toLibrary} />}
        badges={<StateBadge session={session} />}
        subtitle={
          <span className={styles.facts} title={session.note || undefined}>
            {session.tags.slice(0, TAGS_SHOWN).map((tag) => (
              <Badge key={tag}>{tag}</Badge>
            ))}
            {facts.filter(Boolean).join(' · ')}
          </span>
        }
      >
        {phone && isLive(session) && (
          <Button icon={Radio} onClick={() => navigate(paths.phone(phone.serial))}>
            Live view
          </Button>
        )}
        <IconButton icon={Info} label="Details, tags and note" shortcut="i" onClick={() => setEditing('tags')} />
        <SessionMenu session={session} onEdit={setEditing} onDelete={toLibrary} />
        <Button variant="primary" icon={Share} disabled={session.frameCount === 0} onClick={onExport}>
          Export
        </Button>
      </ViewHeader>
      {editing && <SessionDialog session={session} focus={editing} onClose={() => setEditing(null)} />}
    </>
  );
}
