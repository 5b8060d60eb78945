import type { ReactNode } from 'react';
import styles from './Panel.module.css';

/** Names and values. A row with no value is left out. */
export function Facts({ rows, large = false }: { rows: Record<string, ReactNode>; large?: boolean }): ReactNode {
  return (
    <dl className={large ? styles.figures : styles.facts}>
      {Object.entries(rows)
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
