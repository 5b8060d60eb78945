import { createStore } from '../ui/store.ts';

export const detailsShown = createStore(true);
/** Null until the user chooses: the log then shows for a session that has one. */
export const logShown = createStore<boolean | null>(null);
/** A moment that the log scrolls to, for as long as the frame of that moment is shown. */
export const logMoment = createStore<number | null>(null);

export function showLogAt(time: number | null): void {
  logShown.set(true);
  logMoment.set(time);
}
