/**
 * Browsers cut an element off at some 16 to 33 million pixels, and 100,000 large tiles need more. So content may be
 * taller than the element that scrolls: `offset` is a place in the content, `scrollTop` one in the element.
 */
export const MAX_ELEMENT_HEIGHT = 4_000_000;
/** Within this far of either end the two move as one, so that scrolling arrives at both ends together. */
const EDGE = 200_000;
/** A wheel or a key moves less than this at a time; a pixel of the scrollbar of a full-height element moves more. */
const LEAP = 1500;

export interface ScrollSpace {
  contentHeight: number;
  viewport: number;
}

export interface ScrollPlace {
  scrollTop: number;
  offset: number;
}

export const elementHeight = (contentHeight: number): number => Math.min(contentHeight, MAX_ELEMENT_HEIGHT);

const maxOffset = (space: ScrollSpace): number => Math.max(0, space.contentHeight - space.viewport);
const maxScrollTop = (space: ScrollSpace): number => Math.max(0, elementHeight(space.contentHeight) - space.viewport);

function stretch(value: number, from: number, to: number): number {
  if (from === to || value <= EDGE) return value;
  if (value >= from - EDGE) return to - (from - value);
  return Math.round(EDGE + ((value - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE));
}

export function placeAtOffset(space: ScrollSpace, wished: number): ScrollPlace {
  const offset = Math.max(0, Math.min(maxOffset(space), wished));
  return { offset, scrollTop: stretch(offset, maxOffset(space), maxScrollTop(space)) };
}

/** Small steps move the content pixel for pixel, so no row is jumped over. Leaps move it in proportion. */
export function placeAfterScroll(space: ScrollSpace, before: ScrollPlace, scrollTop: number): ScrollPlace {
  const step = scrollTop - before.scrollTop;
  const atEnd = scrollTop <= 0 || scrollTop >= maxScrollTop(space);
  const offset =
    Math.abs(step) < LEAP && !atEnd ? before.offset + step : stretch(scrollTop, maxScrollTop(space), maxOffset(space));
  return { scrollTop, offset: Math.max(0, Math.min(maxOffset(space), offset)) };
}
