import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Progress.module.css';

export function Spinner(): ReactNode {
  return <LoaderCircle className={styles.spinner} />;
}

/** With no `value`, it shows only that work goes on. */
export function ProgressBar({ label, value, max = 1 }: { label: string; value?: number; max?: number }): ReactNode {
  const percent = value === undefined || max <= 0 ? undefined : Math.min(100, Math.round((100 * value) / max));
  return (
    <div className={styles.bar} role="progressbar" aria-label={label} aria-valuenow={percent}>
      {percent === undefined ? <div className={styles.sweep} /> : <div style={{ width: `${percent}%` }} />}
    </div>
  );
}
