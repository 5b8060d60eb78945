import { COLOR_PATTERN, cssColor, resolveColor } from '@framecap/shared/options/colors';
import type { ReactNode } from 'react';
import { TextInput } from '../../ui/Input.tsx';
import styles from './fields.module.css';

interface ColorInputProps {
  label: string;
  value: string;
  onChange(value: string): void;
}

export function ColorInput({ label, value, onChange }: ColorInputProps): ReactNode {
  const valid = COLOR_PATTERN.test(value);
  const alpha = valid ? resolveColor(value).slice(1, 3) : 'FF';
  // The picker knows no transparency, so a picked colour keeps what there was, unless that would hide it.
  const pick = (rgb: string): void =>
    onChange(`#${alpha === 'FF' || alpha === '00' ? '' : alpha}${rgb.slice(1).toUpperCase()}`);
  return (
    <TextInput
      className={styles.number}
      placeholder="None"
      value={value}
      onChange={({ target }) => onChange(target.value.trim())}
      suffix={
        <span className={styles.swatch} style={{ backgroundColor: valid ? cssColor(value) : undefined }}>
          <input
            type="color"
            aria-label={`Pick: ${label}`}
            value={valid ? cssColor(value).slice(0, 7) : '#000000'}
            onChange={({ target }) => pick(target.value)}
          />
        </span>
      }
    />
  );
}
