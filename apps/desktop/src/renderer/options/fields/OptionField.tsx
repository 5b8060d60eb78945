import type { NumberField, ScalarField } from '@framecap/shared/options/field';
import { FIELDS, type FieldPath } from '@framecap/shared/options/fields';
import type { ReactNode } from 'react';
import { Field } from '../../ui/Field.tsx';
import { TextArea, TextInput } from '../../ui/Input.tsx';
import { Segmented, Slider, Switch } from '../../ui/Toggles.tsx';
import { valueAt } from '../state/draft.ts';
import { useEditor } from '../state/use-options.ts';
import { ColorInput } from './ColorInput.tsx';
import styles from './fields.module.css';
import { ImageSourceInput } from './ImageSourceInput.tsx';
import { NumberInput } from './NumberInput.tsx';
import { showNumber } from './number-text.ts';
import { choiceLabel, describeRange, presentNumber } from './presentation.ts';

export type ScalarPath = { [Path in FieldPath]: (typeof FIELDS)[Path] extends ScalarField ? Path : never }[FieldPath];

export function scalarPaths(prefix: string): ScalarPath[] {
  const isScalar = (path: FieldPath): path is ScalarPath =>
    !['region', 'regions', 'position'].includes(FIELDS[path].kind);
  return (Object.keys(FIELDS) as FieldPath[]).filter(isScalar).filter((path) => path.startsWith(prefix));
}

interface OptionFieldProps {
  path: ScalarPath;
  /** Of the overlay. */
  index?: number;
  /** False hides it, unless it has a problem. */
  when?: boolean;
  /** Leaves out the line of help. */
  brief?: boolean;
}

interface ControlProps<Kind> {
  path: ScalarPath;
  field: Kind;
  value: unknown;
  onChange(value: unknown): void;
}

/** One option, with the label, unit, range and help that the schema gives it. */
export function OptionField({ path, index, when = true, brief = false }: OptionFieldProps): ReactNode {
  const editor = useEditor();
  const field: ScalarField = FIELDS[path];
  const place = path.replace('*', String(index));
  let { help } = field;
  let error = editor.problemAt(place);
  if (!when && !error) return null;
  if ('min' in field) {
    const shown = presentNumber(path, field);
    help = `${shown.help ?? help} Use ${describeRange(field, shown)}.`;
    // The check words its message in the file's unit.
    if (error && shown.factor !== 1) error = `This is not allowed. Use ${describeRange(field, shown)}.`;
  }
  return (
    <Field
      inline={field.kind !== 'text' && field.kind !== 'image'}
      label={field.label}
      help={!brief && help}
      error={error}
    >
      <Control
        path={path}
        field={field}
        value={valueAt(editor.draft, place)}
        onChange={(value) => editor.set(place, value)}
      />
    </Field>
  );
}

function Control({ field, ...control }: ControlProps<ScalarField>): ReactNode {
  const { path, value, onChange } = control;
  if ('min' in field) return <NumberControl field={field} {...control} />;
  if (field.kind === 'boolean') return <Switch checked={value === true} onChange={onChange} />;
  if (field.kind === 'choice') {
    const options = field.choices.map((choice) => ({ value: choice, label: choiceLabel(choice) }));
    return <Segmented className={styles.choice} options={options} value={String(value)} onChange={onChange} />;
  }
  const text = String(value ?? '');
  // Emptied, an option with no default is simply absent.
  const onText = (typed: string): void =>
    onChange(typed === '' && field.default === undefined && !field.required ? undefined : typed);
  if (field.kind === 'color') return <ColorInput label={field.label} value={text} onChange={onText} />;
  if (field.kind === 'image') return <ImageSourceInput value={text} onChange={onText} />;
  if (path === 'overlays.*.content')
    return <TextArea rows={2} value={text} onChange={({ target }) => onText(target.value)} />;
  return <TextInput value={text} onChange={({ target }) => onText(target.value)} />;
}

function NumberControl({ path, field, value, onChange }: ControlProps<NumberField>): ReactNode {
  const { slider, help: _help, ...shown } = presentNumber(path, field);
  const { min, max } = field;
  const placeholder =
    field.default === undefined ? (field.required ? '' : 'No limit') : showNumber(field.default, shown.factor);
  const input = { ...shown, min, max, placeholder, value, onChange };
  if (!slider || max === undefined) return <NumberInput className={styles.number} {...input} />;
  const position = typeof value === 'number' ? Math.min(max, Math.max(min, value)) : (field.default ?? min);
  return (
    <div className={styles.withSlider}>
      <Slider min={min} max={max} step={shown.factor} value={position} onChange={onChange} />
      <NumberInput {...input} />
    </div>
  );
}
