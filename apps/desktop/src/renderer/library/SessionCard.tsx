import type { Session } from '@framecap/shared/model/session';
import { Check } from 'lucide-react';
import { type MouseEvent, memo, type ReactNode } from 'react';
import { Badge } from '../ui/Badge.tsx';
import { classes } from '../ui/classes.ts';
import { formatCount, formatDateTime, formatSize } from '../ui/format.ts';
import { paths } from '../ui/paths.ts';
import styles from './SessionCard.module.css';
import { SessionCover } from './SessionCover.tsx';
import type { SessionField } from './SessionDialog.tsx';
import { SessionMenu } from './SessionMenu.tsx';
import { StateBadge } from './StateBadge.tsx';
import { originOf } from './session-state.ts';

export interface SessionTask {
  sessionId: string;
  task: SessionField | 'export';
}

interface SessionCardProps {
  session: Session;
  selected: boolean;
  /** Some card is selected, so a click selects instead of opening. */
  selecting: boolean;
  onPick(id: string, range: boolean): void;
  onTask(task: SessionTask): void;
}

export const SessionCard = memo(function SessionCard(props: SessionCardProps): ReactNode {
  const { session, selected, selecting, onPick, onTask } = props;
  const { id: sessionId, name, tags, note } = session;
  const click = (event: MouseEvent): void => {
    if (!selecting && !event.shiftKey && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    onPick(sessionId, event.shiftKey);
  };
  return (
    <li className={styles.card} data-selected={selected || undefined} data-selecting={selecting || undefined}>
      <SessionCover session={session} />
      <span className={styles.state}>
        <StateBadge session={session} />
      </span>
      <div className={styles.text}>
        <h2 className="truncate">
          <a
            href={`#${paths.session(sessionId)}`}
            title={note ? `${name}\n${note}` : name}
            draggable={false}
            onClick={click}
          >
            {name}
          </a>
        </h2>
        <p className="truncate">
          {originOf(session)} · {formatDateTime(session.startedAt)}
        </p>
        <p className="truncate numeric">
          {formatCount(session.frameCount, 'frame')} · {formatSize(session.bytes)}
        </p>
        {note && <p className={classes(styles.note, 'truncate')}>{note}</p>}
        {tags.length > 0 && (
          <div className={styles.tags}>
            {tags.map((tag) => (
              <Badge key={tag}>{tag}</Badge>
            ))}
          </div>
        )}
      </div>
      <label className={styles.check}>
        <input
          type="checkbox"
          aria-label={`Select ${name}`}
          checked={selected}
          readOnly
          onClick={({ shiftKey }) => onPick(sessionId, shiftKey)}
        />
        <Check />
      </label>
      <SessionMenu
        session={session}
        className={styles.menu}
        onEdit={(task) => onTask({ sessionId, task })}
        onExport={() => onTask({ sessionId, task: 'export' })}
      />
    </li>
  );
});
