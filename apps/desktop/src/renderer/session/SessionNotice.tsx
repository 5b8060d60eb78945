import { STOP_REASON_TEXT } from '@framecap/shared/model/reasons';
import type { Session } from '@framecap/shared/model/session';
import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../engine/api.ts';
import { useReuseOptions } from '../options/reuse-options.ts';
import { Button } from '../ui/Button.tsx';
import { confirm } from '../ui/confirm.tsx';
import { Notice } from '../ui/Notice.tsx';
import { createStore, useStore } from '../ui/store.ts';
import { toastError } from '../ui/toast.tsx';
import styles from './Session.module.css';

const ASKED_FOR = new Set<Session['stopReason']>([null, 'user', 'phone', 'limit']);
const dismissed = createStore<string[]>([]);

async function endWithoutPhone(sessionId: string): Promise<void> {
  const agreed = await confirm({
    title: 'End this session?',
    message: 'The frames in the library stay. Those that the phone took since it was disconnected will not be added.',
    action: 'End session',
    danger: true,
  });
  if (agreed) await api.captures.stop({ sessionId, force: true });
}

/** Says so when a session waits for its phone, or ended without being asked to. */
export function SessionNotice({ session }: { session: Session }): ReactNode {
  const reuseOptions = useReuseOptions();
  const hidden = useStore(dismissed);
  const { id, state } = session;

  if (state === 'disconnected') {
    const end = (
      <Button size="small" onClick={() => endWithoutPhone(id).catch(toastError)}>
        End session
      </Button>
    );
    return (
      <Notice tone="warning" icon={Unplug} title="The phone is not connected" actions={end} className={styles.notice}>
        Connect it again, and the session goes on by itself. Any frames that the phone took meanwhile are added then.
      </Notice>
    );
  }

  const reason = session.stopReason ?? (state === 'interrupted' ? 'interrupted' : null);
  if (!reason || ASKED_FOR.has(reason) || hidden.includes(id)) return null;
  const again = session.phone && (
    <Button size="small" onClick={() => reuseOptions(session)}>
      Capture again
    </Button>
  );
  return (
    <Notice tone="warning" actions={again} className={styles.notice} onDismiss={() => dismissed.set([...hidden, id])}>
      {STOP_REASON_TEXT[reason]}. The frames received until then are here.
    </Notice>
  );
}
