import type { ErrorCode, ErrorDetails } from '@framecap/shared/errors';
import type { Capture } from '@framecap/shared/model/capture';
import type { EngineEvent } from '@framecap/shared/model/events';
import { STOP_REASON_TEXT } from '@framecap/shared/model/reasons';
import { navigate } from 'wouter/use-hash-location';
import { orpc, queryClient } from '../../engine/api.ts';
import { type EventOf, onEngineEvent } from '../../engine/events.ts';
import { paths } from '../../ui/paths.ts';
import { createStore, useStore } from '../../ui/store.ts';
import { toast } from '../../ui/toast.tsx';

export interface Failure {
  code: ErrorCode;
  message: string;
  details: ErrorDetails;
}

/** How a phone's latest capture ended or failed. It is shown until dismissed, or until the next start. */
interface Outcome {
  stop?: EventOf<'onCaptureStop'>;
  failure?: Failure;
}

const outcomes = createStore<ReadonlyMap<string, Outcome>>(new Map());
/** A capture may leave the list before its last events come. */
const seen = new Map<string, Pick<Capture, 'serial' | 'model' | 'pauseReason'>>();

export function useOutcome(serial: string): Outcome {
  return useStore(outcomes).get(serial) ?? {};
}

export function updateOutcome(serial: string, change: Outcome): void {
  outcomes.set(new Map(outcomes.get()).set(serial, { ...outcomes.get().get(serial), ...change }));
}

export function clearOutcome(serial: string): void {
  updateOutcome(serial, { stop: undefined, failure: undefined });
}

export function trackOutcomes(): void {
  onEngineEvent(record);
}

function record(event: EngineEvent): void {
  if (event.type === 'captureChanged') {
    const { sessionId, serial, model, pauseReason } = event.capture;
    if (!seen.has(sessionId)) clearOutcome(serial);
    seen.set(sessionId, { serial, model, pauseReason });
    dropWhatThePauseSays(event.capture);
  }
  if (event.type !== 'onCaptureStop' && event.type !== 'onCaptureError') return;
  const listed = queryClient.getQueryData(orpc.captures.list.queryKey());
  const phone = seen.get(event.sessionId) ?? listed?.find(({ sessionId }) => sessionId === event.sessionId);
  if (!phone) return;
  if (event.type === 'onCaptureStop') {
    updateOutcome(phone.serial, { stop: event });
    if (event.reason !== 'user') tellIfElsewhere(phone, `${STOP_REASON_TEXT[event.reason]}.`);
  } else if (event.code !== 'CANCELLED') {
    updateOutcome(phone.serial, { failure: event });
    dropWhatThePauseSays(phone);
    tellIfElsewhere(phone, event.message);
  }
}

/** A pause for a full disk has its own notice, which also goes away by itself. */
function dropWhatThePauseSays({ serial, pauseReason }: Pick<Capture, 'serial' | 'pauseReason'>): void {
  const doubled = pauseReason === 'library-full' && outcomes.get().get(serial)?.failure?.code === 'STORAGE_ERROR';
  if (doubled) updateOutcome(serial, { failure: undefined });
}

function tellIfElsewhere({ serial, model }: Pick<Capture, 'serial' | 'model'>, message: string): void {
  const path = paths.phone(serial);
  if ([path, paths.phones].includes(window.location.hash.slice(1))) return;
  toast(`${model}: ${message}`, { action: { label: 'Show', run: () => navigate(path) } });
}
