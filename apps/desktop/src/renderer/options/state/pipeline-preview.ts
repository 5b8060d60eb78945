import type { OptionsPreview } from '@framecap/shared/api/options';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { api } from '../../engine/api.ts';
import { formatSize } from '../../ui/format.ts';

/** With the options that it was drawn from, which may be behind those on show. */
export type PipelinePreview = OptionsPreview & { options: CaptureOptions };

export interface PreviewState {
  /** The last one that could be drawn, even if there is an error now. */
  preview: PipelinePreview | undefined;
  error: Error | null;
  busy: boolean;
  /** Reads the phone's screen again. */
  refresh(): void;
}

const SETTLE_DELAY = 150;

/** The value, once it has stopped changing. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(setSettled, SETTLE_DELAY, value);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** What the real pipeline makes of a phone's screen. Other options reuse the screen; `every` reads it again. */
export function usePipelinePreview(serial: string, wanted: CaptureOptions | undefined, every?: number): PreviewState {
  const options = useSettled(wanted);
  const screenIsStale = useRef(true);
  const [preview, setPreview] = useState<PipelinePreview>();
  const draw = async (options: CaptureOptions, signal: AbortSignal): Promise<PipelinePreview> => {
    const fresh = screenIsStale.current || every !== undefined;
    const drawn = await api.options.preview({ serial, options, fresh }, { signal });
    if (fresh) screenIsStale.current = false;
    return { ...drawn, options };
  };
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['pipeline-preview', serial, options],
    queryFn: options ? ({ signal }) => draw(options, signal) : skipToken,
    refetchInterval: every,
    gcTime: 0,
  });
  if (data && data !== preview) setPreview(data);
  const refresh = (): void => {
    screenIsStale.current = true;
    void refetch();
  };
  return { preview, error, busy: isFetching, refresh };
}

export function describeOutput({ output, bytesPerMinute }: PipelinePreview): string {
  return `${output.width} × ${output.height} · up to ${formatSize(bytesPerMinute)} a minute`;
}
