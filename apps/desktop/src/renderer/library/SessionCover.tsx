import type { Session } from '@framecap/shared/model/session';
import { useQueries } from '@tanstack/react-query';
import { ImageOff } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { api } from '../engine/api.ts';
import { Thumbnail } from '../session/frames/Thumbnail.tsx';
import styles from './SessionCard.module.css';
import { isLive } from './session-state.ts';

/** The cover, before the middle and the last frame: sessions of one app all begin on the same screen. */
export function SessionCover({ session }: { session: Session }): ReactNode {
  const { id: sessionId, coverFrame, frameCount } = session;
  const element = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((each) => each.isIntersecting) && setSeen(true),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  const offsets = seen && frameCount > 2 && !isLive(session) ? [Math.floor(frameCount / 2), frameCount - 1] : [];
  const behind = useQueries({
    queries: offsets.map((offset) => ({
      // Events refetch the engine's usual keys, also for a session that was just deleted. Only the count matters here.
      queryKey: ['cover', sessionId, frameCount, offset],
      queryFn: () => api.frames.list({ sessionId, offset, limit: 1 }),
      staleTime: Number.POSITIVE_INFINITY,
    })),
  }).flatMap(({ data }) => data?.frames ?? []);

  return (
    <div ref={element} className={styles.cover}>
      {behind.length === 2 &&
        behind.map((frame) => (
          <span key={frame.frameNumber} className={styles.behind}>
            <Thumbnail frame={frame} width={160} />
          </span>
        ))}
      <span>
        {coverFrame === null ? (
          <ImageOff />
        ) : (
          <Thumbnail frame={{ sessionId, frameNumber: coverFrame }} width={160} lazy />
        )}
      </span>
    </div>
  );
}
