import { ChevronRight } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import type { ReactNode } from 'react';
import styles from './Disclosure.module.css';

interface DisclosureProps {
  title: string;
  /** Shown at the end of the heading, open or closed. */
  summary?: ReactNode;
  defaultOpen?: boolean;
  open?: boolean;
  onOpenChange?(open: boolean): void;
  children: ReactNode;
}

/** A section of a side panel that folds away. */
export function Disclosure({ title, summary, children, ...state }: DisclosureProps): ReactNode {
  return (
    <Collapsible.Root className={styles.section} {...state}>
      <h2>
        <Collapsible.Trigger className={styles.trigger}>
          <ChevronRight />
          {title}
          <span className={styles.summary}>{summary}</span>
        </Collapsible.Trigger>
      </h2>
      <Collapsible.Content>
        <div className={styles.content}>{children}</div>
      </Collapsible.Content>
    </Collapsible.Root>
  );
}
