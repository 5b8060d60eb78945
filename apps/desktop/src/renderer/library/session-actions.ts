import type { Session } from '@framecap/shared/model/session';
import { api } from '../engine/api.ts';
import { formatCount } from '../ui/format.ts';
import { toast, toastError } from '../ui/toast.tsx';
import { isLive } from './session-state.ts';

const LONGEST_OFFER = 20_000;

/** Asks nothing, and offers to undo instead. */
export async function deleteSessions(sessions: readonly Session[]): Promise<void> {
  const { ended = [], live = [] } = Object.groupBy(sessions, (session) => (isLive(session) ? 'live' : 'ended'));
  for (const { name } of live.slice(0, 1))
    toast(`“${name}” has not ended, so it was kept. Stop it first.`, { failed: true });
  const [first] = ended;
  if (!first) return;
  const sessionIds = ended.map(({ id }) => id);
  try {
    const { restorableUntil } = await api.sessions.delete({ sessionIds });
    toast(`Deleted ${ended.length > 1 ? formatCount(ended.length, 'session') : `“${first.name}”`}`, {
      action: { label: 'Undo', run: () => void api.sessions.restore({ sessionIds }).catch(toastError) },
      duration: Math.min(LONGEST_OFFER, Date.parse(restorableUntil) - Date.now()),
    });
  } catch (error) {
    toastError(error);
  }
}

export async function addTags(sessions: readonly Session[], added: readonly string[]): Promise<void> {
  for (const { id: sessionId } of sessions) {
    // The tags on the page may lag behind, and this write replaces them all.
    const { tags } = await api.sessions.get({ sessionId });
    await api.sessions.update({ sessionId, tags: [...new Set([...tags, ...added])] });
  }
}
