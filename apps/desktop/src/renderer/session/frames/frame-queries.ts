import type { Frame, FrameFilter } from '@framecap/shared/model/frame';
import { useQueries, useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { api, orpc, queryClient } from '../../engine/api.ts';
import { toastError } from '../../ui/toast.tsx';
import { PAGE_SIZE, pageOf, pagesCovering } from './paging.ts';
import { readAfterWrites } from './write-order.ts';

/** The frames of a session that pass a filter. An `index` is a position among them, from 0. */
export interface FrameList {
  sessionId: string;
  filter: FrameFilter;
}

export function pageQuery({ sessionId, filter }: FrameList, page: number) {
  const input = { sessionId, filter, offset: page * PAGE_SIZE, limit: PAGE_SIZE };
  return orpc.frames.list.queryOptions({
    input,
    queryFn: ({ signal }) => readAfterWrites(() => api.frames.list(input, { signal })),
    staleTime: Number.POSITIVE_INFINITY,
    // Pages that were scrolled past go soon, so memory does not grow with the session.
    gcTime: 5000,
  });
}

/** Loads the frames from `first` to `last`. The result gives one by its index, or nothing while it is on its way. */
export function useFrames(
  list: FrameList,
  { first, last, total }: { first: number; last: number; total: number },
): (index: number) => Frame | undefined {
  const pages = pagesCovering(first, last, total);
  const results = useQueries({ queries: pages.map((page) => pageQuery(list, page)) });
  // The first page's failure takes the place of the grid. That of another would only leave tiles empty.
  const failure = results.find(({ error }, at) => error && pages[at] !== 0)?.error;
  useEffect(() => void (failure && toastError(failure)), [failure]);
  const loaded = results.map(({ data }) => data);
  return (index) => loaded[pages.indexOf(pageOf(index))]?.frames[index % PAGE_SIZE];
}

export async function fetchFrame(list: FrameList, index: number): Promise<Frame | undefined> {
  const { frames } = await queryClient.fetchQuery(pageQuery(list, pageOf(index)));
  return frames[index % PAGE_SIZE];
}

/** How many frames a list has; the count before it while that is being asked. */
export function useFrameCount(list: FrameList | null): number | undefined {
  const input = { sessionId: list?.sessionId ?? '', filter: list?.filter, limit: 1 };
  const { data } = useQuery(
    orpc.frames.list.queryOptions({ input, enabled: list !== null, placeholderData: (earlier) => earlier }),
  );
  return list ? data?.total : undefined;
}
