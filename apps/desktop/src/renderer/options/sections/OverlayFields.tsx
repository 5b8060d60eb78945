import { parseOptions } from '@framecap/shared/options/check-options';
import { MAX_OVERLAYS, NAMED_POSITIONS } from '@framecap/shared/options/field';
import { FIELDS } from '@framecap/shared/options/fields';
import type { Overlay, Region } from '@framecap/shared/options/schema';
import { ArrowDown, ArrowUp, Image, Trash2, Type } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Field } from '../../ui/Field.tsx';
import { Select } from '../../ui/Input.tsx';
import { Switch } from '../../ui/Toggles.tsx';
import { pointOf } from '../canvas/shapes.ts';
import { Coordinates, UnitSelect } from '../fields/Coordinates.tsx';
import styles from '../fields/fields.module.css';
import { OptionField, scalarPaths } from '../fields/OptionField.tsx';
import { choiceLabel } from '../fields/presentation.ts';
import type { PipelinePreview } from '../state/pipeline-preview.ts';
import { useEditor } from '../state/use-options.ts';

const [NEW_TEXT, NEW_IMAGE] = parseOptions({
  overlays: [
    { type: 'text', content: 'Frame {frameNumber}', position: 'top-left', style: { fontSize: 36, padding: 12 } },
    { type: 'image', source: 'logo', position: 'bottom-right' },
  ],
}).overlays;
const POSITIONS = [...NAMED_POSITIONS, 'point' as const].map((value) => ({
  value,
  label: value === 'point' ? 'At a point' : choiceLabel(value),
}));

interface OverlayProps {
  overlay: Overlay;
  index: number;
  preview: PipelinePreview | undefined;
}

export function OverlayFields({ preview }: Pick<OverlayProps, 'preview'>): ReactNode {
  const { draft, set } = useEditor();
  const count = draft.overlays.length;
  return (
    <>
      {count === 0 && (
        <p className={styles.note}>Stamp each frame with its number, its time, your own words or a logo.</p>
      )}
      {draft.overlays.map((overlay, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an overlay is known only by its place in the list
        <OverlayCard key={index} overlay={overlay} index={index} preview={preview} />
      ))}
      <div className={styles.buttons}>
        <Button icon={Type} disabled={count >= MAX_OVERLAYS} onClick={() => set(`overlays.${count}`, NEW_TEXT)}>
          Add text
        </Button>
        <Button icon={Image} disabled={count >= MAX_OVERLAYS} onClick={() => set(`overlays.${count}`, NEW_IMAGE)}>
          Add an image
        </Button>
      </div>
    </>
  );
}

function OverlayCard({ overlay, index, preview }: OverlayProps): ReactNode {
  const { draft, set } = useEditor();
  const path = `overlays.${index}`;
  const moveTo = (place: number): void =>
    set('overlays', draft.overlays.toSpliced(index, 1).toSpliced(place, 0, overlay));
  const { width = 96, height = 96 } = preview?.overlays[index] ?? {};
  return (
    <fieldset className={styles.card} aria-label={`Overlay ${index + 1}`}>
      <div className={styles.heading}>
        <h3>Overlay {index + 1}</h3>
        <IconButton icon={ArrowUp} label="Draw earlier" disabled={index === 0} onClick={() => moveTo(index - 1)} />
        <IconButton
          icon={ArrowDown}
          label="Draw later"
          disabled={index === draft.overlays.length - 1}
          onClick={() => moveTo(index + 1)}
        />
        <IconButton icon={Trash2} label="Remove" onClick={() => set(path, undefined)} />
      </div>
      <OptionField path={overlay.type === 'text' ? 'overlays.*.content' : 'overlays.*.source'} index={index} />
      <PositionField overlay={overlay} index={index} preview={preview} />
      {overlay.type === 'text' ? (
        scalarPaths('overlays.*.style.').map((field) => <OptionField key={field} path={field} index={index} />)
      ) : (
        <>
          <OptionField path="overlays.*.opacity" index={index} />
          <Field inline label="Set the size">
            <Switch
              checked={Boolean(overlay.size)}
              onChange={(sized) => set(`${path}.size`, sized ? { width, height } : undefined)}
            />
          </Field>
          {overlay.size &&
            scalarPaths('overlays.*.size.').map((field) => <OptionField key={field} path={field} index={index} />)}
        </>
      )}
    </fieldset>
  );
}

function PositionField({ overlay: { position }, index, preview }: OverlayProps): ReactNode {
  const { set } = useEditor();
  const path = `overlays.${index}.position`;
  const { label, help } = FIELDS['overlays.*.position'];
  /** The point where it is now, so that it does not jump. */
  const pin = (unit: Region['unit']): void => {
    const rect = preview?.overlays[index];
    set(path, rect ? pointOf(rect, preview.output, unit) : { x: 0, y: 0, unit });
  };
  return (
    <>
      <Field inline label={label} help={help}>
        <Select
          className={styles.number}
          options={POSITIONS}
          value={typeof position === 'string' ? position : 'point'}
          onChange={(value) => (value === 'point' ? pin('percentage') : set(path, value))}
        />
      </Field>
      {typeof position === 'object' && (
        <>
          <Field inline label="Unit">
            <UnitSelect value={position.unit} onChange={pin} />
          </Field>
          <Coordinates path={path} sides={['x', 'y']} />
        </>
      )}
    </>
  );
}
