import type { Session, SessionState } from '@framecap/shared/model/session';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '../ui/Badge.tsx';

const STATES: Record<Exclude<SessionState, 'completed'>, { label: string; tone: Tone }> = {
  starting: { label: 'Starting', tone: 'accent' },
  capturing: { label: 'Capturing', tone: 'danger' },
  paused: { label: 'Paused', tone: 'warning' },
  stopping: { label: 'Stopping', tone: 'accent' },
  disconnected: { label: 'Disconnected', tone: 'warning' },
  interrupted: { label: 'Interrupted', tone: 'warning' },
};

/** Nothing for a session that simply ended. */
export function StateBadge({ session: { state } }: { session: Session }): ReactNode {
  if (state === 'completed') return null;
  const { label, tone } = STATES[state];
  return (
    <Badge tone={tone} dot={state === 'capturing'}>
      {label}
    </Badge>
  );
}
