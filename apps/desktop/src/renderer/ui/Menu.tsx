import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { classes } from './classes.ts';
import styles from './Floating.module.css';
import { Kbd } from './Kbd.tsx';

interface MenuProps {
  trigger: ReactElement;
  align?: 'start' | 'center' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps): ReactNode {
  return (
    // A modal menu injects a style element, which the content security policy refuses.
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className={styles.menu} align={align} sideOffset={4} collisionPadding={8}>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  shortcut?: string;
  danger?: boolean;
  disabled?: boolean;
  /** Makes it a choice with a tick. */
  checked?: boolean;
  onSelect(): void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, shortcut, danger, checked, children, ...rest }: MenuItemProps): ReactNode {
  const Item = checked === undefined ? Radix.Item : Radix.CheckboxItem;
  return (
    <Item className={classes(styles.item, danger && styles.danger)} checked={checked} {...rest}>
      {Icon && <Icon />}
      <span className={styles.itemText}>{children}</span>
      {shortcut && <Kbd keys={shortcut} />}
      {checked && <Check />}
    </Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <Radix.Separator className={styles.separator} />;
}
