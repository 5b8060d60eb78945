import type { Capture } from '@framecap/shared/model/capture';
import { GAP_REASON_TEXT } from '@framecap/shared/model/reasons';
import { type LucideIcon, MonitorOff, Pause, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeOutput, usePipelinePreview } from '../../options/state/pipeline-preview.ts';
import { useOptions } from '../../options/state/use-options.ts';
import { EmptyState, LoadingState } from '../../ui/EmptyState.tsx';
import { Fit } from '../../ui/Fit.tsx';
import { isReady, isStarting, type PhoneEntry, phoneIcon } from '../state/phones.ts';
import { LivePreview } from './LivePreview.tsx';
import styles from './Screen.module.css';
import { Starting } from './Starting.tsx';

const STILL_EVERY = 2000;

/** Whatever there is to see of a phone now. */
export function Screen({ phone }: { phone: PhoneEntry }): ReactNode {
  const { capture } = phone;
  if (capture) return isStarting(capture) ? <Starting capture={capture} /> : <Live capture={capture} />;
  if (isReady(phone)) return <Still serial={phone.serial} model={phone.model} />;
  return (
    <EmptyState icon={phoneIcon(phone)} title={`${phone.model} is not ready`}>
      {phone.device?.advice ?? 'Check its cable, and unlock it.'}
    </EmptyState>
  );
}

function Live({ capture }: { capture: Capture }): ReactNode {
  const veil = veilOf(capture);
  return (
    <figure className={styles.screen}>
      <LivePreview sessionId={capture.sessionId} model={capture.model} />
      {veil && (
        <span className={styles.veil}>
          <veil.icon /> {veil.text}
        </span>
      )}
      <figcaption className="truncate">{capture.name}</figcaption>
    </figure>
  );
}

/** Why the picture is not what is being captured at this moment. */
function veilOf({ state, hindrance, pauseReason }: Capture): { icon: LucideIcon; text: string } | null {
  if (state === 'disconnected') return { icon: Unplug, text: 'Disconnected' };
  if (state === 'paused') return { icon: Pause, text: GAP_REASON_TEXT[pauseReason ?? 'paused'] };
  return hindrance === 'screen-off' ? { icon: MonitorOff, text: 'Screen off' } : null;
}

function Still({ serial, model }: { serial: string; model: string }): ReactNode {
  const options = useOptions(serial)?.lastValid;
  const { preview, error } = usePipelinePreview(serial, options, STILL_EVERY);
  if (error) {
    return (
      <EmptyState icon={MonitorOff} title="No preview">
        {error.message}
      </EmptyState>
    );
  }
  if (!preview || !options) return <LoadingState label="Reading the screen…" />;
  return (
    <figure className={styles.screen}>
      <Fit size={preview.output}>
        <img src={preview.outputImage} alt={`What a frame of ${model} would show now`} />
      </Fit>
      <figcaption className="truncate numeric">Preview · {describeOutput(preview)}</figcaption>
    </figure>
  );
}
