import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from './Button.tsx';
import { classes } from './classes.ts';
import styles from './Dialog.module.css';
import { HotkeyLayer } from './hotkeys.tsx';

interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: 'small' | 'medium' | 'large';
  footer?: ReactNode;
  onClose(): void;
  /** Makes it a form, which Enter or a `type="submit"` button in the footer submits. */
  onSubmit?(): void;
  children?: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({
  title,
  description,
  size = 'medium',
  footer,
  onClose,
  onSubmit,
  children,
}: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);
  const backdrop = useRef<HTMLDivElement>(null);
  const content = (
    <HotkeyLayer>
      {children && <div className={styles.body}>{children}</div>}
      {footer && <div className={styles.footer}>{footer}</div>}
    </HotkeyLayer>
  );
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        {/* Radix's own overlay injects a style element, which the content security policy refuses. */}
        <div ref={backdrop} className={styles.backdrop} />
        <Radix.Content
          className={classes(styles.dialog, styles[size])}
          aria-modal
          {...(description ? {} : { 'aria-describedby': undefined })}
          onInteractOutside={(event) => event.target === backdrop.current || event.preventDefault()}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <div className={styles.header}>
            <Radix.Title>{title}</Radix.Title>
            {description && <Radix.Description className="muted">{description}</Radix.Description>}
          </div>
          {onSubmit ? (
            <form
              className={styles.form}
              noValidate
              onSubmit={(event) => {
                event.preventDefault();
                event.stopPropagation();
                onSubmit();
              }}
            >
              {content}
            </form>
          ) : (
            content
          )}
          <Button className={styles.close} variant="ghost" icon={X} aria-label="Close dialog" onClick={onClose} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
