import type { ApiInputs } from '@framecap/shared/api/client';
import type { Frame, FrameFilter } from '@framecap/shared/model/frame';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { api } from '../../engine/api.ts';
import { toastError } from '../../ui/toast.tsx';
import { type FrameList, pageQuery, useFrames } from './frame-queries.ts';

export type Whereabouts = ApiInputs['frames']['locate']['at'];
type Found = { index: number; frame: Frame };

/** The one place in a session that the grid, the timeline and the viewer all show. */
export interface Browsing {
  list: FrameList;
  /** Undefined until the first page is here. */
  total: number | undefined;
  /** Frames that "hide duplicates" has yet to judge. The list grows as it does. */
  uncompared: number;
  error: Error | null;
  retry(): void;
  index: number;
  frame: Frame | undefined;
  /** Counts every move, so that the grid also scrolls back to a cursor that did not change. */
  moves: number;
  moveTo(index: number): void;
  /** Null if there is no such frame; undefined if the user has moved on meanwhile. */
  locate(at: Whereabouts, filter?: FrameFilter): Promise<Found | null | undefined>;
  /** Stays near the current frame, unless it is given a place. */
  setFilter(filter: FrameFilter, index?: number): void;
}

interface Place {
  filter: FrameFilter;
  index: number;
  moves: number;
}

/** A session opens where it was left, say for a comparison. */
const placesLeft = new Map<string, Place>();

export function useBrowsing(sessionId: string): Browsing {
  const [place, setPlace] = useState(placesLeft.get(sessionId) ?? { filter: {}, index: 0, moves: 0 });
  useEffect(() => void placesLeft.set(sessionId, place), [sessionId, place]);
  const question = useRef<AbortController>(null);

  const list = { sessionId, filter: place.filter };
  const head = useQuery(pageQuery(list, 0));
  const total = head.data?.total;
  const index = Math.max(0, Math.min(place.index, (total ?? Number.POSITIVE_INFINITY) - 1));
  const frame = useFrames(list, { first: index, last: index, total: total ?? 0 })(index);

  const moveTo = (to: number): void => {
    question.current?.abort();
    const within = Math.max(0, Math.min(to, (total ?? Number.POSITIVE_INFINITY) - 1));
    setPlace(({ filter, moves }) => ({ filter, index: within, moves: moves + 1 }));
  };

  const locate: Browsing['locate'] = async (at, filter = place.filter) => {
    question.current?.abort();
    question.current = new AbortController();
    const { signal } = question.current;
    try {
      return (await api.frames.locate({ sessionId, filter, at }, { signal })).found;
    } catch (error) {
      if (!signal.aborted) toastError(error);
      return undefined;
    }
  };

  const setFilter = async (filter: FrameFilter, to?: number): Promise<void> => {
    question.current?.abort();
    setPlace(({ moves }) => ({ filter, index: to ?? 0, moves: moves + 1 }));
    if (to !== undefined || !frame || place.moves === 0 || frame.frameNumber === 0) return;
    const near = await locate({ frameNumber: frame.frameNumber }, filter);
    if (near) setPlace(({ moves }) => ({ filter, index: near.index, moves: moves + 1 }));
  };

  const { error, refetch: retry } = head;
  const uncompared = head.data?.uncompared ?? 0;
  return { list, total, uncompared, error, retry, index, frame, moves: place.moves, moveTo, locate, setFilter };
}
