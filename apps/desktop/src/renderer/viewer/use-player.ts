import { frameImageUrl } from '@framecap/shared/api/urls';
import type { Frame } from '@framecap/shared/model/frame';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useFrames } from '../session/frames/frame-queries.ts';
import type { Browsing } from '../session/frames/use-browsing.ts';
import { LOOKAHEAD, nextStep } from './playback.ts';

export interface Player {
  playing: boolean;
  speed: number;
  previous: Frame | undefined;
  next: Frame | undefined;
  toggle(): void;
  pause(): void;
  setSpeed(speed: number): void;
}

/** After a longer hold-up than this many milliseconds, playback goes on from there instead of racing. */
const MOST_CAUGHT_UP = 500;

/** Settles once the image is in the cache. One that fails is reported where it is shown. */
function preload(url: string): Promise<unknown> {
  return new Promise((settle) => Object.assign(new Image(), { onload: settle, onerror: settle, src: url }));
}

/** Plays the frames that pass the filter. At the end of a `live` session it waits for more. */
export function usePlayer({ list, index, total = 0, moveTo }: Browsing, live: boolean): Player {
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const frameAt = useFrames(list, { first: index - 1, last: index + 3 * LOOKAHEAD, total });
  const atEnd = index >= total - 1;
  if (playing && atEnd && !live) setPlaying(false);

  const coming = Array.from({ length: LOOKAHEAD + 1 }, (_, ahead) => frameAt(index + ahead));
  const times = coming.flatMap((frame) => (frame ? [Date.parse(frame.timestamp)] : []));
  const { frames: stride = 1, delay = 0 } = (playing && coming[0] && nextStep(times, speed)) || {};
  const target = coming[stride];
  const targetUrl = target && frameImageUrl(target);

  // When the frame shown was due. Waits count from there, or the time to load and draw would slow playback.
  const due = useRef(0);
  const advance = useEffectEvent((): void => {
    due.current = Math.max(due.current + delay, performance.now() - MOST_CAUGHT_UP);
    moveTo(index + stride);
  });
  useEffect(() => {
    if (!targetUrl) return;
    const loaded = preload(targetUrl);
    if (!playing) return;
    let wanted = true;
    const timer = setTimeout(() => loaded.then(() => wanted && advance()), due.current + delay - performance.now());
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [playing, targetUrl, delay]);

  return {
    playing,
    speed,
    setSpeed,
    previous: frameAt(index - 1),
    next: coming[1],
    pause: () => setPlaying(false),
    toggle: () => {
      if (!playing && atEnd && !live) moveTo(0);
      due.current = performance.now();
      setPlaying(!playing);
    },
  };
}
