import { type RefObject, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useElementSize } from '../../ui/element-size.ts';
import { type GridLayout, layOutGrid, offsetRevealing, tilePosition, tilesBetween } from './grid-layout.ts';
import { elementHeight } from './scroll-space.ts';
import { useTallScroll } from './use-tall-scroll.ts';

interface GridState {
  tileSize: number;
  aspect: number;
  total: number;
  cursor: number;
  moves: number;
  live: boolean;
  covered: boolean;
}

interface GridWindow {
  layout: GridLayout;
  /** Of the element that scrolls. */
  height: number;
  /** What to take off a place in the content to get its place in that element. */
  shift: number;
  rowsPerPage: number;
  visible: { first: number; last: number };
  /** The visible tiles, and those about to be. */
  drawn: { first: number; last: number };
}

const OVERSCAN = 240;

/** Works out which tiles to draw, and scrolls so that the user keeps their place. */
export function useGridWindow(scroller: RefObject<HTMLElement | null>, state: GridState): GridWindow {
  const { tileSize, aspect, total, cursor, moves, live, covered } = state;
  const { width, height: viewport } = useElementSize(scroller);
  const layout = layOutGrid({ width, tileSize, aspect, total });
  const { contentHeight, columns, rowHeight } = layout;
  const { offset, scrollTop, scrollTo } = useTallScroll(scroller, { contentHeight, viewport });
  const measured = width > 0;

  // After each render, the change of layout or length since the one before is made up for.
  const earlier = useRef({ layout, offset, viewport, measured });
  useLayoutEffect(() => {
    const was = earlier.current;
    earlier.current = { layout, offset, viewport, measured };
    if (!was.measured) return;
    if (was.layout.columns !== columns || was.layout.rowHeight !== rowHeight) {
      const shown = tilesBetween(was.layout, was.offset, was.offset + was.viewport, total);
      const anchor = cursor >= shown.first && cursor <= shown.last ? cursor : shown.first;
      scrollTo(tilePosition(layout, anchor).top - (tilePosition(was.layout, anchor).top - was.offset));
    } else if (was.layout.contentHeight !== contentHeight) {
      const wasAtEnd = was.offset + was.viewport >= was.layout.contentHeight - 2;
      if (live && wasAtEnd) scrollTo(contentHeight);
      else if (contentHeight < was.layout.contentHeight) scrollTo(was.offset);
    }
  });

  const revealCursor = useEffectEvent((): void => {
    const nearest = offsetRevealing(layout, cursor, offset, viewport);
    const centred = tilePosition(layout, cursor).top - Math.max(0, viewport - rowHeight) / 2;
    if (nearest !== offset) scrollTo(Math.abs(nearest - offset) > 2 * viewport ? centred : nearest);
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: each move is a reason to look again
  useLayoutEffect(() => {
    if (measured && !covered) revealCursor();
  }, [measured, covered, moves]);

  return {
    layout,
    height: elementHeight(contentHeight),
    shift: offset - scrollTop,
    rowsPerPage: Math.max(1, Math.floor(viewport / rowHeight)),
    visible: tilesBetween(layout, offset, offset + viewport, total),
    drawn: tilesBetween(layout, offset - OVERSCAN, offset + viewport + OVERSCAN, measured ? total : 0),
  };
}
