import type { FrameFilter } from '@framecap/shared/model/frame';
import { keepPreviousData, type UseQueryResult, useQuery } from '@tanstack/react-query';
import { orpc } from '../../engine/api.ts';
import { withMargins } from './time-scale.ts';
import { spanOf, type TimelineData } from './timeline-data.ts';

const BUCKETS = 360;

export function useTimeline(sessionId: string): UseQueryResult<TimelineData> {
  const input = { sessionId, buckets: BUCKETS };
  return useQuery(orpc.sessions.timeline.queryOptions({ input, staleTime: Number.POSITIVE_INFINITY }));
}

/** The stretch around a filter by time, at full detail; with no such filter, the whole. */
export function useZoomedTimeline(sessionId: string, whole: TimelineData, filter: FrameFilter): TimelineData {
  const span = spanOf(whole);
  const { from, to } = withMargins({
    from: filter.from ? Date.parse(filter.from) : span.from,
    to: filter.to ? Date.parse(filter.to) : span.to,
  });
  const zoomed = Boolean(filter.from || filter.to);
  const part = { from: filter.from && new Date(from).toISOString(), to: filter.to && new Date(to).toISOString() };
  const { data } = useQuery(
    orpc.sessions.timeline.queryOptions({
      input: { sessionId, buckets: BUCKETS, ...part },
      staleTime: Number.POSITIVE_INFINITY,
      placeholderData: keepPreviousData,
      enabled: zoomed,
    }),
  );
  return (zoomed && data) || whole;
}
