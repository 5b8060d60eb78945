import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { paths } from '../ui/paths.ts';
import { ViewHeader } from '../ui/View.tsx';
import styles from './CaptureView.module.css';
import { Marks } from './Marks.tsx';
import { PhoneBadges } from './PhoneBadges.tsx';
import { PhoneGate } from './PhoneGate.tsx';
import { RunningPanel } from './panel/RunningPanel.tsx';
import { SetupPanel } from './panel/SetupPanel.tsx';
import { Filmstrip } from './stage/Filmstrip.tsx';
import { Notices } from './stage/Notices.tsx';
import { Screen } from './stage/Screen.tsx';
import { startCapture, stopCapture, togglePause } from './state/controls.ts';
import { describePhone, isReady, isRunning, type PhoneEntry } from './state/phones.ts';
import { KEYS, Transport } from './Transport.tsx';

export function CaptureView({ serial }: { serial: string }): ReactNode {
  return <PhoneGate serial={serial}>{(phone) => <PhoneCapture phone={phone} />}</PhoneGate>;
}

function PhoneCapture({ phone }: { phone: PhoneEntry }): ReactNode {
  const { serial, capture } = phone;
  useHotkeys('Capture', [
    { keys: KEYS.start, label: 'Start', once: true, run: () => !capture && isReady(phone) && startCapture(serial) },
    {
      keys: [KEYS.pause, 'Space'],
      label: 'Pause or resume',
      once: true,
      run: () => capture && isRunning(capture) && togglePause(capture),
    },
    { keys: KEYS.stop, label: 'Stop, or cancel the start', once: true, run: () => capture && stopCapture(capture) },
    { keys: KEYS.options, label: 'Edit all options', run: () => navigate(paths.options(serial)) },
  ]);
  return (
    <>
      <ViewHeader title={phone.model} badges={<PhoneBadges phone={phone} />} subtitle={describePhone(phone)}>
        <Marks phone={phone} />
        <span className={styles.divider} />
        <Transport phone={phone} withKeys />
      </ViewHeader>
      <div className={styles.body}>
        <div className={styles.stage}>
          <Notices phone={phone} />
          <Screen phone={phone} />
          <Filmstrip phone={phone} />
        </div>
        {capture ? <RunningPanel capture={capture} /> : <SetupPanel phone={phone} />}
      </div>
    </>
  );
}
