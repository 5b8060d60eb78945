import { type ReactNode, useId } from 'react';
import styles from './Page.module.css';

/** The scrolling column of text and cards under the header of Settings, Help and the first run. */
export function Page({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.page}>
      <div className={styles.column}>{children}</div>
    </div>
  );
}

/** Each child is a row. */
export function Card({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <div className={styles.heading}>
        <h2 id={id}>{title}</h2>
        {actions}
      </div>
      <div className={styles.card}>{children}</div>
    </section>
  );
}
