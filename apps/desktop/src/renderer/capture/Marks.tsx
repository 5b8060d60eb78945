import type { Frame } from '@framecap/shared/model/frame';
import { noteSchema } from '@framecap/shared/model/session';
import { useMutation } from '@tanstack/react-query';
import { Camera, MessageSquareText, Star } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { api } from '../engine/api.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { TextInput } from '../ui/Input.tsx';
import { paths } from '../ui/paths.ts';
import { toast, toastError } from '../ui/toast.tsx';
import { isReady, isRunning, type PhoneEntry } from './state/phones.ts';
import { KEYS } from './Transport.tsx';

/** A still, a star and a note. Each takes a frame at the moment of the press. */
export function Marks({ phone }: { phone: PhoneEntry }): ReactNode {
  const { serial, capture } = phone;
  const [noted, setNoted] = useState<Promise<Frame> | null>(null);
  const running = capture !== undefined && isRunning(capture);
  const canTakeStill = capture ? running : isReady(phone);
  const sessionId = capture?.sessionId ?? '';

  const still = (): void => announce(api.captures.still({ serial }), () => 'Saved a still');
  const star = (): void =>
    announce(api.captures.mark({ sessionId, starred: true }), (number) => `Starred frame ${number}`);
  const note = (): void => {
    const frame = api.captures.mark({ sessionId });
    frame.catch(toastError);
    setNoted(frame);
  };
  useHotkeys('Capture', [
    { keys: KEYS.still, label: 'Take a still', run: still, enabled: canTakeStill, once: true },
    { keys: KEYS.star, label: 'Star this moment', run: star, enabled: running, once: true },
    { keys: KEYS.note, label: 'Note this moment', run: note, enabled: running, once: true },
  ]);
  return (
    <>
      {running && <IconButton icon={Star} label="Star this moment" shortcut={KEYS.star} onClick={star} />}
      {running && <IconButton icon={MessageSquareText} label="Note this moment" shortcut={KEYS.note} onClick={note} />}
      <IconButton icon={Camera} label="Take a still" shortcut={KEYS.still} disabled={!canTakeStill} onClick={still} />
      {noted && <NoteDialog frame={noted} onClose={() => setNoted(null)} />}
    </>
  );
}

function announce(taken: Promise<Frame>, message: (frameNumber: number) => string): void {
  taken.then(({ sessionId, frameNumber }) => {
    const run = (): void => navigate(paths.session(sessionId, frameNumber));
    toast(message(frameNumber), { action: { label: 'View', run }, duration: 3000 });
  }, toastError);
}

function NoteDialog({ frame, onClose }: { frame: Promise<Frame>; onClose(): void }): ReactNode {
  const [note, setNote] = useState('');
  const save = useMutation({
    mutationFn: async () => {
      const { sessionId, frameNumber } = await frame;
      await api.frames.update({ sessionId, frameNumber, note: note.trim() });
      toast(`Noted frame ${frameNumber}`);
    },
    onSuccess: onClose,
  });
  return (
    <Dialog
      title="Note this moment"
      description="The frame is already taken, and the capture goes on while you type."
      onClose={onClose}
      onSubmit={() => save.mutate()}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={save.isPending} disabled={!note.trim()}>
            Save note
          </Button>
        </>
      }
    >
      <TextInput
        aria-label="Note"
        placeholder="What just happened?"
        maxLength={noteSchema.maxLength ?? undefined}
        value={note}
        onChange={(event) => setNote(event.target.value)}
      />
    </Dialog>
  );
}
