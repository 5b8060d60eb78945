import type { LucideIcon } from 'lucide-react';
import { RadioGroup, Slider as RadixSlider, Switch as RadixSwitch } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { classes } from './classes.ts';
import { useFieldLink } from './Field.tsx';
import type { Choice } from './Input.tsx';
import styles from './Toggles.module.css';

/** Outside a `Field`, a control needs an `aria-label`. */
interface ControlProps<Value> {
  onChange(value: Value): void;
  disabled?: boolean;
  className?: string;
  'aria-label'?: string;
}

export function Switch({ onChange, className, ...rest }: ControlProps<boolean> & { checked: boolean }): ReactNode {
  return (
    <RadixSwitch.Root
      className={classes(styles.switch, className)}
      onCheckedChange={onChange}
      {...useFieldLink()}
      {...rest}
    >
      <RadixSwitch.Thumb className={styles.knob} />
    </RadixSwitch.Root>
  );
}

interface CheckboxProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  onChange(checked: boolean): void;
}

export function Checkbox({ onChange, className, children, ...rest }: CheckboxProps): ReactNode {
  return (
    <label className={classes(styles.checkbox, className)}>
      <input type="checkbox" onChange={(event) => onChange(event.target.checked)} {...rest} />
      {children}
    </label>
  );
}

interface SliderProps extends ControlProps<number> {
  value: number;
  min: number;
  max: number;
  step?: number;
}

export function Slider({ value, onChange, className, 'aria-label': label, ...rest }: SliderProps): ReactNode {
  return (
    <RadixSlider.Root
      className={classes(styles.slider, className)}
      value={[value]}
      onValueChange={([next = value]) => onChange(next)}
      {...rest}
    >
      <RadixSlider.Track className={styles.track}>
        <RadixSlider.Range className={styles.range} />
      </RadixSlider.Track>
      <RadixSlider.Thumb
        className={styles.thumb}
        aria-label={label}
        aria-labelledby={useFieldLink()['aria-labelledby']}
      />
    </RadixSlider.Root>
  );
}

interface SegmentedProps<Value extends string> extends ControlProps<NoInfer<Value>> {
  value: Value;
  options: readonly (Choice<Value> & { icon?: LucideIcon })[];
}

export function Segmented<Value extends string>({
  options,
  onChange,
  className,
  ...rest
}: SegmentedProps<Value>): ReactNode {
  return (
    <RadioGroup.Root
      className={classes(styles.segmented, className)}
      onValueChange={(value) => onChange(value as Value)}
      {...useFieldLink()}
      {...rest}
    >
      {options.map(({ value, label, icon: Icon, disabled }) => (
        <RadioGroup.Item key={value} value={value} disabled={disabled} className={styles.segment}>
          {Icon && <Icon />}
          {label}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
