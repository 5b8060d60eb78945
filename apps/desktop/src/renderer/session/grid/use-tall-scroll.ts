import { type RefObject, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { placeAfterScroll, placeAtOffset, type ScrollPlace, type ScrollSpace } from './scroll-space.ts';

interface TallScroll extends ScrollPlace {
  scrollTo: (offset: number) => void;
}

/** Follows and drives the scrolling of content that may be taller than any element can be. */
export function useTallScroll(scroller: RefObject<HTMLElement | null>, space: ScrollSpace): TallScroll {
  const [place, setPlace] = useState<ScrollPlace>({ scrollTop: 0, offset: 0 });
  const latest = useRef(place);

  const scrollTo = (offset: number): void => {
    const element = scroller.current;
    if (!element) return;
    const wished = placeAtOffset(space, offset);
    element.scrollTop = wished.scrollTop;
    // The browser rounds to device pixels.
    const rounding = element.scrollTop - wished.scrollTop;
    latest.current = { scrollTop: element.scrollTop, offset: wished.offset + rounding };
    setPlace(latest.current);
  };

  const follow = useEffectEvent((element: HTMLElement): void => {
    if (element.scrollTop === latest.current.scrollTop) return;
    latest.current = placeAfterScroll(space, latest.current, element.scrollTop);
    // Drawn before the next paint, or a leap would flash an empty grid.
    flushSync(() => setPlace(latest.current));
  });

  // Pixel-for-pixel steps let the scrollbar drift from its true place. It goes back once the hand is off.
  const realign = useEffectEvent((): void => {
    const { scrollTop, offset } = latest.current;
    if (Math.abs(placeAtOffset(space, offset).scrollTop - scrollTop) > 1) flushSync(() => scrollTo(offset));
  });

  useLayoutEffect(() => {
    const element = scroller.current;
    const listening = new AbortController();
    element?.addEventListener('scroll', () => follow(element), { passive: true, signal: listening.signal });
    element?.addEventListener('scrollend', () => realign(), { signal: listening.signal });
    return () => listening.abort();
  }, [scroller]);

  return { ...place, scrollTo };
}
