export interface Clock {
  /** Milliseconds since 1970. It never goes back. */
  now(): number;
  /** Calls back once, not before `time`. Gives the function that calls it off. */
  at(time: number, callback: () => void): () => void;
}

/** The wall clock running ahead by more than this means that the computer slept. */
const SLEEP_MS = 5000;
const LONGEST_TIMER_MS = 60_000;

/** Monotonic, so that setting the computer's clock back moves no frame, but it does count time spent asleep. */
export function createSystemClock(): Clock {
  let origin = Date.now() - performance.now();
  const now = (): number => {
    const monotonic = performance.now();
    if (Date.now() - (origin + monotonic) > SLEEP_MS) origin = Date.now() - monotonic;
    return origin + monotonic;
  };
  return {
    now,
    at(time, callback) {
      // Node's timers may fire a fraction early.
      const wait = (): NodeJS.Timeout =>
        setTimeout(wake, Math.min(LONGEST_TIMER_MS, Math.ceil(Math.max(0, time - now()))));
      const wake = (): void => {
        if (now() >= time) callback();
        else timer = wait();
      };
      let timer = wait();
      return () => clearTimeout(timer);
    },
  };
}
