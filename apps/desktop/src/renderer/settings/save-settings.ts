import type { Settings } from '@framecap/shared/model/settings';
import { api, orpc, queryClient } from '../engine/api.ts';

/** Shows the result at once, without waiting for the engine's event. */
export async function saveSettings(changes: Partial<Settings>): Promise<void> {
  queryClient.setQueryData(orpc.system.settings.queryKey(), await api.system.updateSettings(changes));
}
