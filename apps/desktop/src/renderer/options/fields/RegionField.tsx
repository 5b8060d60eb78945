import { FIELDS } from '@framecap/shared/options/fields';
import type { Region } from '@framecap/shared/options/schema';
import { regionRect, type Size } from '@framecap/shared/pixels/geometry';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { type PlacedRegion, pathForNew, REGION_KINDS, type RegionKind, regionsOf } from '../canvas/regions.ts';
import { regionOf } from '../canvas/shapes.ts';
import { useEditor } from '../state/use-options.ts';
import { Coordinates, UnitSelect } from './Coordinates.tsx';
import styles from './fields.module.css';

const FIRST_REGION: Record<RegionKind, Region> = {
  captured: { x: 0.1, y: 0.1, width: 0.8, height: 0.8, unit: 'percentage' },
  watched: { x: 0.2, y: 0.3, width: 0.6, height: 0.4, unit: 'percentage' },
  ignored: { x: 0, y: 0, width: 1, height: 0.05, unit: 'percentage' },
};

/** The regions of one kind, as numbers. `screen` is unknown while there is no preview. */
export function RegionField({ kind, screen }: { kind: RegionKind; screen: Size | undefined }): ReactNode {
  const editor = useEditor();
  const { label, help } = FIELDS[REGION_KINDS[kind].path];
  const regions = regionsOf(editor.draft, kind);
  const newPath = kind === 'ignored' || regions.length === 0 ? pathForNew(editor.draft, kind) : null;
  return (
    <div className={styles.shape}>
      <div>
        <div className={styles.heading}>
          <h3>{label}</h3>
          {newPath && (
            <Button
              size="small"
              icon={Plus}
              aria-label={`Add ${kind} region`}
              onClick={() => editor.set(newPath, FIRST_REGION[kind])}
            >
              Add
            </Button>
          )}
        </div>
        <p className={styles.note}>{help}</p>
      </div>
      {regions.map((placed) => (
        <RegionCard key={placed.path} {...placed} screen={screen} />
      ))}
    </div>
  );
}

function RegionCard({ label, path, region, screen }: PlacedRegion & { screen: Size | undefined }): ReactNode {
  const editor = useEditor();
  const convert = (unit: Region['unit']): void => {
    const rect = screen && !editor.hasProblemIn(path) && regionRect(region, screen);
    editor.set(path, rect ? regionOf(rect, screen, unit) : { ...region, unit });
  };
  return (
    <fieldset className={styles.card} aria-label={`${label} region`}>
      <div className={styles.heading}>
        <h4>{label}</h4>
        <UnitSelect value={region.unit} onChange={convert} />
        <IconButton icon={Trash2} label="Remove" onClick={() => editor.set(path, undefined)} />
      </div>
      <Coordinates path={path} sides={['x', 'y', 'width', 'height']} />
    </fieldset>
  );
}
