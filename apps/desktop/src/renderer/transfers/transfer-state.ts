import type { Transfer } from '@framecap/shared/model/transfer';
import { skipToken, useQuery } from '@tanstack/react-query';
import { api, orpc } from '../engine/api.ts';
import { formatCount } from '../ui/format.ts';
import { createStore } from '../ui/store.ts';
import { toastError } from '../ui/toast.tsx';

/** Transfers whose dialog was closed while they ran. */
export const inBackground = createStore<Transfer[]>([]);

/** A transfer as it is now. */
export function useTransfer<Started extends Transfer | undefined>(started: Started): Transfer | Started {
  return useQuery(orpc.transfers.get.queryOptions({ input: started ? { id: started.id } : skipToken })).data ?? started;
}

export function cancelTransfer({ id }: Transfer): void {
  api.transfers.cancel({ id }).catch(toastError);
}

export function headlineOf({ kind, state }: Transfer): string {
  const noun = kind === 'export' ? 'Export' : 'Import';
  return { running: `${noun}ing…`, done: `${noun} finished`, failed: `${noun} failed`, cancelled: `${noun} cancelled` }[
    state
  ];
}

export function progressOf({ kind, done, total }: Transfer): string {
  return total > 0
    ? `${formatCount(done)} of ${formatCount(total, kind === 'export' ? 'frame' : 'file')}`
    : 'Getting ready';
}
