import type { Device } from '@framecap/shared/model/device';
import type { ReactNode } from 'react';
import styles from './onboarding.module.css';
import type { Stage } from './progress.ts';
import { Step, Waiting } from './Step.tsx';

export function UsbSteps({ stage, phone }: { stage: Stage; phone: Device | undefined }): ReactNode {
  return (
    <>
      <Step stage="debugging" current={stage} title="Turn on USB debugging, and plug the phone in">
        <ol className={styles.instructions}>
          <li>
            Open <strong>Settings › About phone</strong> and tap <strong>Build number</strong> seven times. On a Samsung
            it is under Software information.
          </li>
          <li>
            Open <strong>Settings › System › Developer options</strong> and turn on <strong>USB debugging</strong>.
          </li>
          <li>Plug the phone into this computer.</li>
        </ol>
        {stage === 'debugging' && (
          <>
            <Waiting>Waiting for a phone…</Waiting>
            <p className="muted">
              Nothing happens? Try another cable, since some only charge, or choose File transfer in the phone's USB
              notification. Windows may need the maker's USB driver.
            </p>
          </>
        )}
      </Step>
      <Step stage="allow" current={stage} title="Allow this computer on the phone">
        {stage === 'allow' && phone && (
          <>
            <p>{phone.advice}</p>
            <Waiting>Waiting for {phone.model}…</Waiting>
          </>
        )}
      </Step>
    </>
  );
}
