export type Page = 'explore' | 'stay' | 'dates' | 'checkout' | 'confirmed' | 'launcher';

/** Everything that decides the demo phone's pixels, but for its clock. Lengths are in dp. */
export interface Scene {
  page: Page;
  /** The page that this one is sliding over, and how far it has come. */
  entering: { over: Page; progress: number } | null;
  exploreScroll: number;
  stayScroll: number;
  saved: boolean;
  /** How many ends of the stay are picked in the calendar. */
  pickedDays: 0 | 1 | 2;
  payment: 'ready' | 'sending' | 'failed';
  /** Turns of the spinner. */
  spin: number;
  toast: { text: string; opacity: number } | null;
  touch: { x: number; y: number; progress: number } | null;
  crashDialog: boolean;
}

export const SCREEN_DP = { width: 360, height: 800 };
export const STATUS_BAR_DP = 32;
export const PIXELS_PER_DP = 2;

export const OPENING_SCENE: Scene = {
  page: 'explore',
  entering: null,
  exploreScroll: 0,
  stayScroll: 0,
  saved: false,
  pickedDays: 0,
  payment: 'ready',
  spin: 0,
  toast: null,
  touch: null,
  crashDialog: false,
};
