import type { FrameRef } from '@framecap/shared/api/urls';
import type { Frame } from '@framecap/shared/model/frame';
import type { Session } from '@framecap/shared/model/session';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { Link } from 'wouter';
import { fetchFrame } from '../session/frames/frame-queries.ts';
import { IconButton } from '../ui/Button.tsx';
import { formatTime } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { Select } from '../ui/Input.tsx';
import { paths } from '../ui/paths.ts';
import { Slider } from '../ui/Toggles.tsx';
import { toastError } from '../ui/toast.tsx';
import styles from './Comparison.module.css';
import { comparison, refOf } from './comparison-state.ts';

export interface Side {
  frame: Frame;
  /** Its position in its session. */
  index: number;
}

const KEYS = { a: ['ArrowUp', 'ArrowDown'], b: ['ArrowLeft', 'ArrowRight'] };

/** Chooses one of the two frames: its session, and its place there. */
export function SidePicker({ name, side, sessions }: { name: 'a' | 'b'; side: Side; sessions: Session[] }): ReactNode {
  const { sessionId, frameNumber, timestamp } = side.frame;
  const letter = name.toUpperCase();
  const last = (sessions.find(({ id }) => id === sessionId)?.frameCount ?? 1) - 1;

  // The slider and the keys run ahead of the frame that has loaded.
  const [ahead, setAhead] = useState<number | null>(null);
  if (ahead === side.index) setAhead(null);
  const index = ahead ?? side.index;
  const latestWish = useRef(0);

  const choose = (frame: FrameRef): void => {
    const pair = comparison.get();
    if (pair) comparison.set({ ...pair, [name]: refOf(frame) });
  };
  const moveTo = (wished: number): void => {
    const to = Math.max(0, Math.min(last, wished));
    const wish = ++latestWish.current;
    setAhead(to);
    fetchFrame({ sessionId, filter: {} }, to).then(
      (frame) => frame && wish === latestWish.current && choose(frame),
      toastError,
    );
  };
  const [backKey, onKey] = KEYS[name];
  useHotkeys('Compare', [
    { keys: KEYS[name], label: `Step frame ${letter}`, run: ({ key }) => moveTo(index + (key === onKey ? 1 : -1)) },
  ]);

  return (
    <section className={styles.picker} aria-label={`Frame ${letter}`}>
      <div>
        <span className={styles.letter}>{letter}</span>
        <Select
          aria-label={`Session of ${letter}`}
          value={sessionId}
          options={sessions.map(({ id, name: label }) => ({ value: id, label }))}
          onChange={(id) => choose({ sessionId: id, frameNumber })}
        />
        <Link className={styles.frameLink} href={paths.session(sessionId, frameNumber)} title="Open in the viewer">
          Frame {frameNumber}
        </Link>
        <span className="muted numeric">{formatTime(timestamp)}</span>
      </div>
      <div>
        <IconButton
          size="small"
          icon={ChevronLeft}
          label={`Previous frame for ${letter}`}
          shortcut={backKey}
          onClick={() => moveTo(index - 1)}
        />
        <Slider aria-label={`Position of ${letter}`} value={index} min={0} max={Math.max(1, last)} onChange={moveTo} />
        <IconButton
          size="small"
          icon={ChevronRight}
          label={`Next frame for ${letter}`}
          shortcut={onKey}
          onClick={() => moveTo(index + 1)}
        />
      </div>
    </section>
  );
}
