import type { Capture } from '@framecap/shared/model/capture';
import { GAP_REASON_TEXT, STOP_REASON_TEXT } from '@framecap/shared/model/reasons';
import { describeProblem } from '@framecap/shared/options/problems';
import { EyeOff, HardDrive, Images, RefreshCw, RotateCcw, Unplug } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import type { EventOf } from '../../engine/events.ts';
import { Button } from '../../ui/Button.tsx';
import { formatCount, formatDuration } from '../../ui/format.ts';
import { Notice } from '../../ui/Notice.tsx';
import { ProgressBar } from '../../ui/Progress.tsx';
import { paths } from '../../ui/paths.ts';
import { reinstallAndStart, startCapture, updateNextCapture } from '../state/controls.ts';
import { clearOutcome, type Failure, updateOutcome, useOutcome } from '../state/outcomes.ts';
import { isReady, type PhoneEntry } from '../state/phones.ts';
import styles from './Notices.module.css';

const HINDRANCE_ADVICE: Record<NonNullable<Capture['hindrance']>, string> = {
  'screen-off': 'Frames go on when it wakes. The session records this as a gap.',
  overloaded: 'Some ticks are skipped. Next time try a longer interval, JPEG or a smaller scale.',
  'region-outside': 'Frames go on when the phone is turned back.',
  'capture-failed': 'Framecap keeps trying. Check that the phone is awake and unlocked.',
  disconnected: 'Frames go on when it is connected again.',
};

/** What stands in the way of a phone's capture, or how its last one ended. */
export function Notices({ phone }: { phone: PhoneEntry }): ReactNode {
  const { stop, failure } = useOutcome(phone.serial);
  return (
    <div className={styles.notices}>
      {failure && <Failed phone={phone} failure={failure} began={Boolean(stop || phone.capture)} />}
      {phone.capture ? <Obstacle capture={phone.capture} /> : stop && <Stopped phone={phone} stop={stop} />}
    </div>
  );
}

function Obstacle({ capture }: { capture: Capture }): ReactNode {
  const { state, source, backlog, pauseReason, hindrance, black } = capture;
  if (state === 'disconnected') {
    return (
      <Notice tone="warning" icon={Unplug} title="The phone is disconnected">
        {source === 'agent'
          ? 'It goes on capturing by itself. Framecap reconnects when it returns, and fetches every frame.'
          : 'Frames go on when it returns. The session records this as a gap.'}
      </Notice>
    );
  }
  if (backlog > 0) return <CatchingUp backlog={backlog} />;
  if (state === 'paused' && pauseReason && pauseReason !== 'paused') {
    return (
      <Notice tone="danger" icon={HardDrive} title={GAP_REASON_TEXT[pauseReason]}>
        Every frame so far is kept. Free some space
        {pauseReason === 'phone-full' ? ', and the capture goes on by itself' : ', then resume'}.
      </Notice>
    );
  }
  if (hindrance) {
    return (
      <Notice tone="warning" title={GAP_REASON_TEXT[hindrance]}>
        {HINDRANCE_ADVICE[hindrance]}
      </Notice>
    );
  }
  return (
    black && (
      <Notice icon={EyeOff} title="The latest frame is black">
        Android hides secure screens, such as passwords and payments, from every capture. The frames are kept.
      </Notice>
    )
  );
}

function CatchingUp({ backlog }: { backlog: number }): ReactNode {
  const [most, setMost] = useState(backlog);
  if (backlog > most) setMost(backlog);
  return (
    <Notice tone="accent" icon={RefreshCw} title="Catching up">
      <p className={styles.progress}>{formatCount(backlog, 'frame')} still to fetch from the phone.</p>
      <ProgressBar label="Frames fetched" value={most - backlog} max={most} />
    </Notice>
  );
}

function Failed({ phone, failure, began }: { phone: PhoneEntry; failure: Failure; began: boolean }): ReactNode {
  const { serial } = phone;
  const { offers = [], problems = [] } = failure.details;
  const startWithScreencap = (): void => {
    updateNextCapture(serial, { source: 'screencap' });
    void startCapture(serial);
  };
  const actions = (
    <>
      {offers.includes('use-screencap') && <Button onClick={startWithScreencap}>Use screencap instead</Button>}
      {offers.includes('reinstall-agent') && (
        <Button onClick={() => reinstallAndStart(serial)}>Reinstall the agent…</Button>
      )}
      {problems.length > 0 ? (
        <Button onClick={() => navigate(paths.options(serial))}>Edit the options</Button>
      ) : (
        <Button onClick={() => startCapture(serial)}>Try again</Button>
      )}
    </>
  );
  return (
    <Notice
      tone="danger"
      title={began ? 'The capture met a problem' : 'The capture did not start'}
      actions={!began && actions}
      onDismiss={() => updateOutcome(serial, { failure: undefined })}
    >
      {failure.message}
      {problems.map((problem) => (
        <p key={problem.path}>{describeProblem(problem)}</p>
      ))}
    </Notice>
  );
}

function Stopped({ phone, stop }: { phone: PhoneEntry; stop: EventOf<'onCaptureStop'> }): ReactNode {
  const meant = stop.reason === 'user' || stop.reason === 'phone' || stop.reason === 'limit';
  return (
    <Notice
      tone={meant ? 'success' : 'warning'}
      title={STOP_REASON_TEXT[stop.reason]}
      onDismiss={() => clearOutcome(phone.serial)}
      actions={
        <>
          <Button icon={RotateCcw} disabled={!isReady(phone)} onClick={() => startCapture(phone.serial)}>
            Capture again
          </Button>
          <Button icon={Images} onClick={() => navigate(paths.session(stop.sessionId))}>
            Open in library
          </Button>
        </>
      }
    >
      Saved {formatCount(stop.totalFrames, 'frame')} over {formatDuration(stop.duration)}.
    </Notice>
  );
}
