import { type ComponentProps, type ReactNode, useEffect } from 'react';
import { classes } from './classes.ts';
import styles from './View.module.css';

interface ViewHeaderProps {
  title: string;
  subtitle?: ReactNode;
  /** Before the title, such as a button that goes back. */
  leading?: ReactNode;
  /** After the title, such as badges. */
  badges?: ReactNode;
  /** The actions, at the far end. */
  children?: ReactNode;
}

/** The top of every view. It also names the window. */
export function ViewHeader({ title, subtitle, leading, badges, children }: ViewHeaderProps): ReactNode {
  useEffect(() => {
    document.title = `${title} – Framecap`;
  }, [title]);
  return (
    <header className={styles.header}>
      {leading}
      <h1 className="truncate">{title}</h1>
      {badges}
      <div className={classes(styles.subtitle, 'truncate')}>{subtitle}</div>
      {children}
    </header>
  );
}

/** A row of filters or tools under the header. */
export function Toolbar({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classes(styles.toolbar, className)} {...rest} />;
}
