import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './Badge.tsx';
import { IconButton } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Notice.module.css';

const ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface NoticeProps {
  tone?: Tone;
  icon?: LucideIcon;
  title?: string;
  actions?: ReactNode;
  onDismiss?(): void;
  className?: string;
  children?: ReactNode;
}

export function Notice({
  tone = 'neutral',
  icon: Icon = ICONS[tone],
  title,
  actions,
  onDismiss,
  className,
  children,
}: NoticeProps): ReactNode {
  return (
    <div className={classes(styles.notice, styles[tone], className)} role={tone === 'danger' ? 'alert' : 'status'}>
      <Icon />
      <div className={styles.content}>
        <div className={styles.text}>
          {title && <strong>{title}</strong>}
          {children && <div>{children}</div>}
        </div>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {onDismiss && <IconButton className={styles.dismiss} size="small" icon={X} label="Dismiss" onClick={onDismiss} />}
    </div>
  );
}
