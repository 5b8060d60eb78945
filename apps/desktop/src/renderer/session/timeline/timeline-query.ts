import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { orpc } from '../../engine/api.ts';
import type { TimelineData } from './timeline-data.ts';

const BUCKETS = 360;

export function useTimeline(sessionId: string): UseQueryResult<TimelineData> {
  const input = { sessionId, buckets: BUCKETS };
  return useQuery(orpc.sessions.timeline.queryOptions({ input, staleTime: Number.POSITIVE_INFINITY }));
}
