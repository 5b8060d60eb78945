/** The shell prints this once its window shows. If it ends before that, `npm start` falls back to the browser. */
export const WINDOW_OPENED = 'framecap: window opened';
