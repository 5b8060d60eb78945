import type { ReactNode } from 'react';
import styles from './Kbd.module.css';
import { keyCaps } from './shortcut.ts';

/** Shows a shortcut, written as for `useHotkeys`. */
export function Kbd({ keys }: { keys: string }): ReactNode {
  return (
    <span className={styles.keys}>
      {keyCaps(keys).map((cap) => (
        <kbd key={cap}>{cap}</kbd>
      ))}
    </span>
  );
}
