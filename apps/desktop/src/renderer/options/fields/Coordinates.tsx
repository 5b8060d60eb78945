import type { Region } from '@framecap/shared/options/schema';
import type { ReactNode } from 'react';
import { Field } from '../../ui/Field.tsx';
import { Select } from '../../ui/Input.tsx';
import { valueAt } from '../state/draft.ts';
import { useEditor } from '../state/use-options.ts';
import styles from './fields.module.css';
import { NumberInput } from './NumberInput.tsx';

const LABELS = { x: 'Left', y: 'Top', width: 'Width', height: 'Height' };
const UNITS = [
  { value: 'percentage', label: 'Percent' },
  { value: 'pixels', label: 'Pixels' },
] as const;

type Side = keyof typeof LABELS;

/** The numbers of a region or a point. */
export function Coordinates({ path, sides }: { path: string; sides: Side[] }): ReactNode {
  const editor = useEditor();
  const inPixels = valueAt(editor.draft, `${path}.unit`) === 'pixels';
  // The check speaks of the file's fractions, and these fields show percentages.
  const problemOf = (side: Side): string | undefined => {
    const problem = editor.problemAt(`${path}.${side}`);
    if (!problem || inPixels) return problem;
    return side === 'x' || side === 'y'
      ? 'Use 0 to 100%.'
      : 'Use more than 0%, without reaching past the edge of the screen.';
  };
  const wrong = sides.find(problemOf);
  return (
    <>
      <div className={styles.coordinates}>
        {sides.map((side) => (
          <Field key={side} inline label={LABELS[side]}>
            <NumberInput
              className={styles.coordinate}
              {...(inPixels ? { unit: 'px' } : { unit: '%', factor: 0.01 })}
              min={0}
              aria-invalid={problemOf(side) ? true : undefined}
              value={valueAt(editor.draft, `${path}.${side}`)}
              onChange={(value) => editor.set(`${path}.${side}`, value)}
            />
          </Field>
        ))}
      </div>
      {wrong && (
        <p className={styles.note} role="alert">
          {LABELS[wrong]}: {problemOf(wrong)}
        </p>
      )}
    </>
  );
}

export function UnitSelect({
  value,
  onChange,
}: {
  value: Region['unit'];
  onChange(unit: Region['unit']): void;
}): ReactNode {
  return <Select aria-label="Unit" options={UNITS} value={value} onChange={onChange} />;
}
