import { DEMO_SERIAL } from '@framecap/shared/model/device';
import type { Session } from '@framecap/shared/model/session';
import { parseOptions } from '@framecap/shared/options/check-options';
import { navigate } from 'wouter/use-hash-location';
import { useDevices } from '../engine/queries.ts';
import { paths } from '../ui/paths.ts';
import { toast, toastError } from '../ui/toast.tsx';
import { editDraft, loadSetup, undoEdit } from './state/setups.ts';

/** Gives a past session's options to its phone, or else to another that is ready, and goes there. */
export function useReuseOptions(): (session: Session) => void {
  const ready = useDevices().data?.filter(({ state }) => state === 'device') ?? [];
  return (session) => {
    const { serial = DEMO_SERIAL } = ready.find((device) => device.serial === session.phone?.serial) ?? ready[0] ?? {};
    reuse(session, serial).catch(toastError);
  };
}

async function reuse(session: Session, serial: string): Promise<void> {
  const options = parseOptions(session.options);
  await loadSetup(serial);
  editDraft(serial, () => options, { alone: true });
  navigate(paths.phone(serial));
  toast(`The next capture uses the options of “${session.name}”`, {
    action: { label: 'Undo', run: () => undoEdit(serial) },
  });
}
