import type { Frame } from '@framecap/shared/model/frame';
import { noteSchema, type Session } from '@framecap/shared/model/session';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { updateFrame } from '../session/frames/frame-actions.ts';
import type { TimelineData } from '../session/timeline/timeline-data.ts';
import { Facts } from '../ui/Facts.tsx';
import { Field } from '../ui/Field.tsx';
import { formatDate, formatDuration, formatPercent, formatSize, formatTime } from '../ui/format.ts';
import { TextArea } from '../ui/Input.tsx';
import styles from './Viewer.module.css';

export const NOTE_FIELD = 'frame-note';

const TRIGGER_TEXT: Record<Frame['trigger'], string> = {
  interval: 'The interval',
  first: 'The start of the capture',
  change: 'A change on the screen',
  'max-interval': 'The longest wait',
  manual: 'A request',
  import: 'An import',
};

interface NoteEditorProps {
  frame: Frame;
  onNoting(): void;
  /** Enter was pressed. */
  onNoted(): void;
}

export function DetailsPanel({
  session,
  timeline,
  ...editor
}: NoteEditorProps & { session: Session; timeline: TimelineData | undefined }): ReactNode {
  const { frame } = editor;
  const version = timeline?.apps.findLast(
    ({ app, timestamp }) => app === frame.app && timestamp <= frame.timestamp,
  )?.appVersion;
  const sinceStart = Date.parse(frame.timestamp) - Date.parse(session.startedAt);
  return (
    <aside className={styles.details} aria-label="Details">
      <NoteEditor key={frame.frameNumber} {...editor} />
      <Facts
        facts={{
          Taken: `${formatDate(frame.timestamp)}, ${formatTime(frame.timestamp, { milliseconds: true })}`,
          Elapsed: formatDuration(Math.max(0, sinceStart)),
          Change:
            frame.frameNumber > 0 &&
            (frame.changePercent > 0 ? `${formatPercent(frame.changePercent)} of the screen` : 'None'),
          Cause: TRIGGER_TEXT[frame.trigger],
          App: frame.app ?? (session.phone && 'Unknown'),
          Version: version,
          Activity: frame.activity?.startsWith(`${frame.app}.`)
            ? frame.activity.slice(frame.app?.length)
            : frame.activity,
          Image: `${frame.width} × ${frame.height} ${frame.format.toUpperCase()}, ${formatSize(frame.bytes)}`,
          File: frame.file.split('/').at(-1),
          'SHA-256': <span title={frame.sha256}>{frame.sha256.slice(0, 16)}…</span>,
        }}
      />
    </aside>
  );
}

/** Saves on leaving, however the user leaves: the field, the frame or the viewer. A refused note stays in the field. */
function NoteEditor({ frame, onNoting, onNoted }: NoteEditorProps): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  const beingSaved = useRef<string>(null);
  const save = async (): Promise<void> => {
    if (draft === null || draft === beingSaved.current) return;
    beingSaved.current = draft;
    const saved = draft.trim() === frame.note || (await updateFrame(frame, { note: draft.trim() }));
    if (beingSaved.current === draft) beingSaved.current = null;
    if (saved) setDraft((typed) => (typed === draft ? null : typed));
  };
  const saveLatest = useEffectEvent(save);
  useEffect(() => () => void saveLatest(), []);
  return (
    <Field label="Note">
      <TextArea
        name={NOTE_FIELD}
        placeholder="Press N to write one, Enter to save"
        maxLength={noteSchema.maxLength ?? undefined}
        value={draft ?? frame.note}
        onChange={({ target }) => setDraft(target.value)}
        onFocus={onNoting}
        onBlur={save}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          onNoted();
        }}
      />
    </Field>
  );
}
