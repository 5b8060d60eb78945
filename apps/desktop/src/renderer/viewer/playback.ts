export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];

/** No capture is faster than this; imported screenshots that share a time still get a look each. */
const SHORTEST_HOLD = 100;
/** A pause or a long interval is not sat through. */
const LONGEST_HOLD = 2000;
/** Frames that come quicker than this at the chosen speed are skipped, which keeps the speed true. */
const SHORTEST_STEP = 40;
/** Enough frames for one step at the highest speed. */
export const LOOKAHEAD = 8;

/** How far to advance, and after how many milliseconds. `times` are those of the frame shown and the next ones. */
export function nextStep(times: readonly number[], speed: number): { frames: number; delay: number } | null {
  let delay = 0;
  let frames = 0;
  for (const [index, time] of times.slice(1).entries()) {
    delay += Math.max(SHORTEST_HOLD, Math.min(LONGEST_HOLD, time - (times[index] ?? time))) / speed;
    frames++;
    if (delay >= SHORTEST_STEP) break;
  }
  return frames > 0 ? { frames, delay } : null;
}
