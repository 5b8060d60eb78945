import type { Capture } from '@framecap/shared/model/capture';
import { Cable, Download, Pointer } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { formatClock } from '../../ui/format.ts';
import { ProgressBar } from '../../ui/Progress.tsx';
import styles from './Screen.module.css';

export function Starting({ capture: { state, model, consentDeadline } }: { capture: Capture }): ReactNode {
  if (state === 'awaiting-consent') {
    return (
      <EmptyState icon={Pointer} title="Allow the capture on the phone">
        Android asks each time. Unlock {model}, choose the entire screen if it offers a choice, and agree.
        {consentDeadline && <Countdown key={consentDeadline} deadline={Date.parse(consentDeadline)} />}
      </EmptyState>
    );
  }
  const installing = state === 'installing';
  const title = installing ? 'Installing the agent' : 'Connecting';
  return (
    <EmptyState icon={installing ? Download : Cable} title={title}>
      {installing
        ? `A small app on ${model} takes the frames. If the phone asks, allow the install.`
        : `Getting ${model} ready.`}
      <div className={styles.waiting}>
        <ProgressBar label={title} />
      </div>
    </EmptyState>
  );
}

function Countdown({ deadline }: { deadline: number }): ReactNode {
  const [whole] = useState(() => deadline - Date.now());
  const [left, setLeft] = useState(whole);
  useEffect(() => {
    const timer = setInterval(() => setLeft(Math.max(0, deadline - Date.now())), 250);
    return () => clearInterval(timer);
  }, [deadline]);
  return (
    <div className={styles.waiting}>
      <ProgressBar label="Time left to agree" value={left} max={whole} />
      <span className="numeric" role="timer">
        {formatClock(left + 999)} left
      </span>
    </div>
  );
}
