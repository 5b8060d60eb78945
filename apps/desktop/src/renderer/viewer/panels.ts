import { createStore, type Store } from '../ui/store.ts';

export const detailsShown = createStore(true);
const logShown = createStore(true);
const missingLogShown = createStore(false);
/** A moment that the log scrolls to, for as long as the frame of that moment is shown. */
export const logMoment = createStore<number | null>(null);

/** Whether the log panel is open. It starts open only for a session that has a log. */
export const logPanel = (recorded: boolean): Store<boolean> => (recorded ? logShown : missingLogShown);

export function showLogAt(time: number): void {
  logShown.set(true);
  logMoment.set(time);
}
