import { ChevronDown, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import { useFieldLink } from './Field.tsx';
import styles from './Input.module.css';

interface TextInputProps extends ComponentProps<'input'> {
  icon?: LucideIcon;
  /** A unit or a small button, inside the box at its end. */
  suffix?: ReactNode;
}

export function TextInput({ icon: Icon, suffix, className, ...rest }: TextInputProps): ReactNode {
  return (
    <span className={classes(styles.box, className)}>
      {Icon && <Icon />}
      <input autoComplete="off" spellCheck={false} {...useFieldLink()} {...rest} />
      {suffix}
    </span>
  );
}

export function TextArea({ className, ...rest }: ComponentProps<'textarea'>): ReactNode {
  return <textarea rows={3} className={classes(styles.area, className)} {...useFieldLink()} {...rest} />;
}

export interface Choice<Value extends string> {
  value: Value;
  label: string;
  disabled?: boolean;
}

interface SelectProps<Value extends string> extends Omit<ComponentProps<'select'>, 'value' | 'onChange'> {
  value: Value;
  options: readonly Choice<Value>[];
  onChange(value: NoInfer<Value>): void;
}

export function Select<Value extends string>({ options, onChange, className, ...rest }: SelectProps<Value>): ReactNode {
  return (
    <span className={classes(styles.select, className)}>
      <select onChange={(event) => onChange(event.target.value as Value)} {...useFieldLink()} {...rest}>
        {options.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}
