import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { TextInput } from '../../ui/Input.tsx';
import { readNumber, showNumber } from './number-text.ts';

interface NumberInputProps {
  /** Text that is no number is passed on as it is, for the options' own check to refuse. */
  value: unknown;
  onChange(value: unknown): void;
  /** How many of the stored unit make one of the unit shown. */
  factor?: number;
  unit?: string;
  step?: number;
  min?: number;
  max?: number;
  placeholder?: string;
  className?: string;
  'aria-invalid'?: true;
}

export function NumberInput({
  value,
  onChange,
  factor = 1,
  unit,
  step = 1,
  min = -Infinity,
  max = Infinity,
  ...rest
}: NumberInputProps): ReactNode {
  // Kept so that "1." or "0.50" stay as typed.
  const [typed, setTyped] = useState<string | null>(null);
  const text = typed !== null && readNumber(typed, factor) === value ? typed : showNumber(value, factor);
  const stepByArrow = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || typeof value === 'string') return;
    event.preventDefault();
    const next = Number(value ?? 0) + direction * step * factor * (event.shiftKey ? 10 : 1);
    onChange(Math.min(max, Math.max(min, Number(next.toFixed(6)))));
  };
  return (
    <TextInput
      inputMode="decimal"
      suffix={unit}
      value={text}
      onKeyDown={stepByArrow}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(readNumber(target.value, factor));
      }}
      {...rest}
    />
  );
}
