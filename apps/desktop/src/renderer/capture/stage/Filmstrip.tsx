import { thumbnailUrl } from '@framecap/shared/api/urls';
import type { Frame } from '@framecap/shared/model/frame';
import type { Session } from '@framecap/shared/model/session';
import { useQuery } from '@tanstack/react-query';
import { ArrowRight, MessageSquareText, Star } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { Link } from 'wouter';
import { api, orpc } from '../../engine/api.ts';
import { useSessions } from '../../engine/queries.ts';
import { formatCount, formatTime } from '../../ui/format.ts';
import { paths } from '../../ui/paths.ts';
import type { PhoneEntry } from '../state/phones.ts';
import styles from './Filmstrip.module.css';

const FRAMES_SHOWN = 32;

/** The latest frames of the phone's capture, or else of its last session. */
export function Filmstrip({ phone: { serial, capture } }: { phone: PhoneEntry }): ReactNode {
  const session = useSessions().data?.find(({ id, phone }) =>
    capture ? id === capture.sessionId : phone?.serial === serial,
  );
  return (
    <section className={styles.filmstrip} aria-label="Latest frames">
      <div className={styles.heading}>
        <h2>{session && !capture ? 'Last session' : 'Latest frames'}</h2>
        {session && !capture && (
          <span className="muted truncate">
            {session.name} · {formatCount(session.frameCount, 'frame')}
          </span>
        )}
        {session && (
          <Link href={paths.session(session.id)}>
            Browse all <ArrowRight />
          </Link>
        )}
      </div>
      {session?.frameCount ? (
        <Frames sessionId={session.id} />
      ) : (
        <p className={styles.empty}>Frames appear here as they are captured.</p>
      )}
    </section>
  );
}

const Frames = memo(function Frames({ sessionId }: { sessionId: Session['id'] }): ReactNode {
  const { data: frames } = useQuery({
    // Under the session's key, so that its events refresh this too.
    queryKey: [...orpc.frames.key({ input: { sessionId } }), 'latest'],
    queryFn: async (): Promise<Frame[]> => {
      const { frameCount } = await api.sessions.get({ sessionId });
      return (await api.frames.list({ sessionId, offset: Math.max(0, frameCount - FRAMES_SHOWN), limit: FRAMES_SHOWN }))
        .frames;
    },
  });
  return (
    <div className={styles.scroller}>
      <ol>
        {frames?.map((frame) => (
          <li key={frame.frameNumber}>
            <Link
              href={paths.session(sessionId, frame.frameNumber)}
              title={frame.note || formatTime(frame.timestamp, { milliseconds: true })}
            >
              <img
                src={thumbnailUrl(frame, 160)}
                alt={`Frame ${frame.frameNumber}`}
                width={frame.width}
                height={frame.height}
              />
              <span className={styles.marks}>
                {frame.starred && <Star role="img" aria-label="starred" className={styles.star} />}
                {frame.note && <MessageSquareText role="img" aria-label="noted" />}
              </span>
            </Link>
          </li>
        ))}
      </ol>
    </div>
  );
});
