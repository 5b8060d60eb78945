import { CHANGED_PERCENT_HEADER, diffUrl, type FrameRef } from '@framecap/shared/api/urls';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';

export interface Difference {
  percent: number;
  /** The size of the second frame, and transparent but for the pixels that differ. */
  mask: Blob;
}

async function fetchDifference(url: string, signal: AbortSignal): Promise<Difference> {
  const response = await fetch(url, { signal });
  if (!response.ok) {
    const { message } = (await response.json().catch(() => ({}))) as { message?: string };
    throw new Error(message ?? 'The frames could not be compared. Choose another pair.');
  }
  return { percent: Number(response.headers.get(CHANGED_PERCENT_HEADER)), mask: await response.blob() };
}

export function useDifference(a: FrameRef, b: FrameRef): UseQueryResult<Difference> {
  const url = diffUrl(a, b);
  return useQuery({
    queryKey: ['difference', url],
    queryFn: ({ signal }) => fetchDifference(url, signal),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 5000,
  });
}
