import { type Rect, regionRect } from '@framecap/shared/pixels/geometry';
import { type PointerEvent, type ReactNode, useState } from 'react';
import { Fit } from '../../ui/Fit.tsx';
import type { PipelinePreview } from '../state/pipeline-preview.ts';
import { useEditor } from '../state/use-options.ts';
import { Box, Outline, placeIn } from './Box.tsx';
import styles from './Canvas.module.css';
import { pathForNew, type RegionKind, regionsOf } from './regions.ts';
import { rectBetween, regionOf } from './shapes.ts';
import { useDrag } from './use-drag.ts';

interface ScreenPaneProps {
  preview: PipelinePreview;
  kinds: RegionKind[];
  tool: RegionKind;
  onTool(kind: RegionKind): void;
}

/** The whole screen, on which regions are drawn. */
export function ScreenPane({
  preview: { screen, screenImage, area },
  kinds,
  tool,
  onTool,
}: ScreenPaneProps): ReactNode {
  const editor = useEditor();
  const [drawn, setDrawn] = useState<Rect | null>(null);
  const beginDrag = useDrag(screen);
  const draw = (press: PointerEvent<HTMLElement>): void => {
    const path = pathForNew(editor.draft, tool);
    if (!path) return;
    beginDrag(press, {
      onMove: (from, to) => setDrawn(rectBetween(from, to, screen)),
      onEnd(kept, from, to) {
        setDrawn(null);
        if (kept) editor.set(path, regionOf(rectBetween(from, to, screen), screen, 'percentage'));
      },
    });
  };
  const regions = kinds.flatMap((kind) => regionsOf(editor.draft, kind));
  return (
    <Fit size={screen} className={styles.drawable} data-surface onPointerDown={draw}>
      <img src={screenImage} alt="The phone's screen" draggable={false} />
      <div className={styles.shade}>
        <div style={placeIn(area, screen)} />
      </div>
      {regions.map(({ kind, label, path, region }) => {
        const rect = editor.hasProblemIn(path) ? null : regionRect(region, screen);
        return (
          rect && (
            <Box
              key={path}
              kind={kind}
              label={label}
              rect={rect}
              bounds={screen}
              passive={kind !== tool}
              onChange={(next) => editor.set(path, regionOf(next, screen, region.unit))}
              onRemove={() => editor.set(path, undefined)}
              onFocus={() => onTool(kind)}
            />
          )
        );
      })}
      {drawn && <Outline kind={tool} rect={drawn} bounds={screen} />}
    </Fit>
  );
}
