import type { Conversion } from '@framecap/shared/model/transfer';
import type { ReactNode } from 'react';
import { Field } from '../ui/Field.tsx';
import { Select } from '../ui/Input.tsx';
import styles from './Transfers.module.css';

const CONVERSIONS = [
  { value: '', label: 'As captured' },
  { value: 'jpeg', label: 'JPEG' },
  { value: 'png', label: 'PNG' },
] as const;
const SCALES = [0.75, 0.5, 0.33, 0.25, 0.1].map((scale) => ({
  value: String(scale),
  label: `${Math.round(scale * 100)}%`,
}));
const QUALITIES = [95, 90, 80, 70, 50].map((quality) => ({ value: String(quality), label: String(quality) }));

interface ImageChoicesProps {
  value: Conversion;
  /** A GIF has its own encoding and can only be scaled. */
  animated: boolean;
  onChange(value: Conversion): void;
}

export function ImageChoices({ value, animated, onChange }: ImageChoicesProps): ReactNode {
  return (
    <div className={styles.columns}>
      <Field label="Scale">
        <Select
          value={String(value.scale ?? '')}
          options={[{ value: '', label: animated ? 'Automatic' : 'Full size' }, ...SCALES]}
          onChange={(scale) => onChange({ ...value, scale: Number(scale) || undefined })}
        />
      </Field>
      {!animated && (
        <Field label="Images">
          <Select
            value={value.convert ?? ''}
            options={CONVERSIONS}
            onChange={(convert) =>
              onChange({
                scale: value.scale,
                convert: convert || undefined,
                quality: convert === 'jpeg' ? 90 : undefined,
              })
            }
          />
        </Field>
      )}
      {!animated && value.convert === 'jpeg' && (
        <Field label="Quality">
          <Select
            value={String(value.quality)}
            options={QUALITIES}
            onChange={(quality) => onChange({ ...value, quality: Number(quality) })}
          />
        </Field>
      )}
    </div>
  );
}
