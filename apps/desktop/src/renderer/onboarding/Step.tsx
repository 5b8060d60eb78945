import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from '../ui/classes.ts';
import { Spinner } from '../ui/Progress.tsx';
import styles from './onboarding.module.css';
import { STAGES, type Stage } from './progress.ts';

interface StepProps {
  stage: Stage;
  current: Stage;
  title: string;
  /** Shown until the step is done. */
  children?: ReactNode;
}

export function Step({ stage, current, title, children }: StepProps): ReactNode {
  const index = STAGES.indexOf(stage);
  const done = index < STAGES.indexOf(current);
  return (
    <div className={classes(styles.step, done && styles.done)} aria-current={stage === current ? 'step' : undefined}>
      <span className={styles.number}>{done ? <Check role="img" aria-label="Done" /> : index + 1}</span>
      <h3>{title}</h3>
      {!done && children && <div className={styles.detail}>{children}</div>}
    </div>
  );
}

export function Waiting({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className={styles.waiting} role="status">
      <Spinner />
      {children}
    </p>
  );
}
