import { useRef } from 'react';
import type { Browsing } from '../frames/use-browsing.ts';

/** With a `direction` of 1 or -1 it moves at least one frame, or a key could never cross a long gap. */
type Seek = (time: number, direction?: number) => void;

/** Moves to the frame shown at a moment. A drag asks faster than the engine answers, so only its latest wish waits. */
export function useSeek({ locate, moveTo, index }: Browsing): Seek {
  const wish = useRef<{ time: number; direction: number }>(null);
  const asking = useRef(false);

  return async (time, direction = 0) => {
    wish.current = { time, direction };
    if (asking.current) return;
    asking.current = true;
    while (wish.current) {
      const asked: { time: number; direction: number } = wish.current;
      wish.current = null;
      const found = await locate({ timestamp: new Date(asked.time).toISOString() });
      if (found) moveTo(found.index === index ? index + asked.direction : found.index);
    }
    asking.current = false;
  };
}
