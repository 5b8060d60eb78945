import { CheckCheck, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './Button.tsx';
import { formatCount } from './format.ts';
import styles from './SelectionCount.module.css';

interface SelectionCountProps {
  /** Undefined while it is being counted. */
  count: number | undefined;
  onClear(): void;
  onSelectAll(): void;
}

/** Opens a toolbar of actions on a selection. */
export function SelectionCount({ count, onClear, onSelectAll }: SelectionCountProps): ReactNode {
  return (
    <>
      <IconButton icon={X} label="Select none" shortcut="Escape" onClick={onClear} />
      <strong className={styles.count} role="status">
        {count !== undefined && `${formatCount(count)} selected`}
      </strong>
      <Button variant="ghost" icon={CheckCheck} onClick={onSelectAll}>
        Select all
      </Button>
    </>
  );
}
