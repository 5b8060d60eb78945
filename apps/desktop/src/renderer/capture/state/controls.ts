import { toFramecapError } from '@framecap/shared/errors';
import type { Capture, CaptureRequest } from '@framecap/shared/model/capture';
import { api } from '../../engine/api.ts';
import { setupOf } from '../../options/state/setups.ts';
import { confirm, type Question } from '../../ui/confirm.tsx';
import { createStore, useStore } from '../../ui/store.ts';
import { toastError } from '../../ui/toast.tsx';
import { clearOutcome, updateOutcome } from './outcomes.ts';

/** What is chosen for a phone's next capture, and not remembered after the window closes. */
type NextCapture = Pick<CaptureRequest, 'name' | 'source'>;

const nextCaptures = createStore<ReadonlyMap<string, NextCapture>>(new Map());
const requested = new Set<string>();

export function useNextCapture(serial: string): NextCapture {
  return useStore(nextCaptures).get(serial) ?? {};
}

export function updateNextCapture(serial: string, change: NextCapture): void {
  nextCaptures.set(new Map(nextCaptures.get()).set(serial, { ...nextCaptures.get().get(serial), ...change }));
}

/** Does not wait for consent: a browser has too few connections to hold one for each phone. */
export async function startCapture(serial: string, { reinstallAgent = false } = {}): Promise<void> {
  if (requested.has(serial)) return;
  requested.add(serial);
  clearOutcome(serial);
  const { name, source } = nextCaptures.get().get(serial) ?? {};
  try {
    const request = { serial, source, name: name?.trim() || undefined, reinstallAgent, ...(await setupOf(serial)) };
    await api.captures.start({ ...request, wait: false });
  } catch (error) {
    updateOutcome(serial, { failure: toFramecapError(error) });
  } finally {
    requested.delete(serial);
  }
}

export async function reinstallAndStart(serial: string): Promise<void> {
  const agreed = await confirm({
    title: 'Uninstall the agent and install it again?',
    message: 'This erases whatever the agent holds on the phone: frames not yet delivered, and private copies.',
    action: 'Reinstall',
    danger: true,
  });
  if (agreed) await startCapture(serial, { reinstallAgent: true });
}

export function togglePause({ sessionId, state }: Capture): void {
  api.captures[state === 'paused' ? 'resume' : 'pause']({ sessionId }).catch(toastError);
}

export async function stopCapture(capture: Capture): Promise<void> {
  if (capture.state === 'disconnected') return endAnyway(capture, questionWhileAway(capture));
  await api.captures.stop({ sessionId: capture.sessionId }).catch((error: unknown) => {
    const { code, details } = toFramecapError(error);
    const noRoom = code === 'STORAGE_ERROR' && details.offers?.includes('force');
    return noRoom ? endAnyway(capture, questionWithoutRoom(capture)) : toastError(error);
  });
}

type Wording = Pick<Question, 'title' | 'message'>;

async function endAnyway({ sessionId }: Capture, question: Wording): Promise<void> {
  if (!(await confirm({ ...question, action: 'End session', danger: true }))) return;
  await api.captures.stop({ sessionId, force: true }).catch(toastError);
}

const questionWhileAway = ({ model }: Capture): Wording => ({
  title: `End the session without ${model}?`,
  message:
    'Frames in the library stay. An agent cannot be told to stop until its phone returns; the rest of its frames are fetched then.',
});

const questionWithoutRoom = ({ source }: Capture): Wording => ({
  title: 'End the session without its last frames?',
  message: `They do not fit in the library. Free some space, and the capture stops by itself with all of them. If you end it now, ${
    source === 'agent' ? 'they stay on the phone until there is room' : 'they are lost'
  }.`,
});
