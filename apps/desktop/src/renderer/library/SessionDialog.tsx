import { STOP_REASON_TEXT } from '@framecap/shared/model/reasons';
import { noteSchema, type Session, type SourceKind, sessionNameSchema } from '@framecap/shared/model/session';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { orpc } from '../engine/api.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Facts } from '../ui/Facts.tsx';
import { Field } from '../ui/Field.tsx';
import { formatCount, formatDateTime, formatDuration, formatSize } from '../ui/format.ts';
import { TextArea, TextInput } from '../ui/Input.tsx';
import { hasOptions } from './session-state.ts';
import { TagsField } from './TagsField.tsx';
import { parseTags, tagsProblem } from './tag-text.ts';

export type SessionField = 'name' | 'tags';

const SOURCE_TEXT: Record<SourceKind, string> = {
  agent: 'The agent on the phone',
  screencap: 'Screencap over adb',
  demo: 'The demo phone',
  stills: 'Single stills',
  import: 'An import',
};

function factsOf(session: Session): Record<string, ReactNode> {
  const { phone, screen, stopReason, clockOffset, duration } = session;
  const { capture, image } = session.options;
  const pace = capture.mode === 'interval' ? `every ${formatDuration(capture.interval)}` : 'on change';
  return {
    Started: `${formatDateTime(session.startedAt)}${duration > 0 ? `, for ${formatDuration(duration)}` : ''}`,
    Ended: stopReason && hasOptions(session) && STOP_REASON_TEXT[stopReason],
    Size: `${formatCount(session.frameCount, 'frame')}, ${formatSize(session.bytes)} on disk`,
    Source: `${SOURCE_TEXT[session.source]}${hasOptions(session) ? `: ${image.format.toUpperCase()} ${pace}` : ''}`,
    Phone: phone && [phone.model, phone.androidVersion && `Android ${phone.androidVersion}`].filter(Boolean).join(', '),
    Build: phone?.build,
    Screen: screen && `${screen.width} × ${screen.height}${screen.density ? `, ${screen.density} dpi` : ''}`,
    "Phone's clock": clockOffset && `${formatDuration(Math.abs(clockOffset))} ${clockOffset > 0 ? 'ahead' : 'behind'}`,
  };
}

export function SessionDialog({
  session,
  focus,
  onClose,
}: {
  session: Session;
  focus: SessionField;
  onClose(): void;
}): ReactNode {
  const [opened] = useState(session);
  const [name, setName] = useState(session.name);
  const [tagText, setTagText] = useState(session.tags.join(', '));
  const [note, setNote] = useState(session.note);
  const update = useMutation(orpc.sessions.update.mutationOptions({ onSuccess: onClose }));

  // What is untouched is left alone: a script may have changed it since, or given a tag that holds a comma.
  const changes = {
    name: name === opened.name ? undefined : name,
    tags: tagText === opened.tags.join(', ') ? undefined : parseTags(tagText),
    note: note === opened.note ? undefined : note.trim(),
  };
  const nameProblem = name.trim() ? null : 'Type a name.';
  const save = (): void => {
    if (!nameProblem && !tagsProblem(changes.tags ?? [])) update.mutate({ sessionId: session.id, ...changes });
  };
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary" busy={update.isPending}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog title="Session details" footer={footer} onClose={onClose} onSubmit={save}>
      <Field label="Name" error={nameProblem}>
        <TextInput
          value={name}
          maxLength={sessionNameSchema.maxLength ?? undefined}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <TagsField text={tagText} autoFocus={focus === 'tags'} onChange={setTagText} />
      <Field label="Note">
        <TextArea
          value={note}
          maxLength={noteSchema.maxLength ?? undefined}
          onChange={({ target }) => setNote(target.value)}
        />
      </Field>
      <Facts facts={factsOf(session)} />
    </Dialog>
  );
}
