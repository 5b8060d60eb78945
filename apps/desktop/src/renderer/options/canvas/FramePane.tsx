import { placeOverlay } from '@framecap/shared/pixels/geometry';
import type { ReactNode } from 'react';
import { Fit } from '../../ui/Fit.tsx';
import type { PipelinePreview } from '../state/pipeline-preview.ts';
import { useEditor } from '../state/use-options.ts';
import { Box } from './Box.tsx';
import { reshapeOverlay } from './shapes.ts';

/** The frame as it would be stored, on which overlays are placed. */
export function FramePane({
  preview,
  onOverlayFocus,
}: {
  preview: PipelinePreview;
  onOverlayFocus(): void;
}): ReactNode {
  const editor = useEditor();
  const { output } = preview;
  // The measured boxes go by index, so they mean nothing just after an overlay is added or removed.
  const overlays = preview.options.overlays.length === editor.draft.overlays.length ? editor.draft.overlays : [];
  return (
    <Fit size={output} data-surface>
      <img src={preview.outputImage} alt="The frame that these options give" draggable={false} />
      {overlays.map((overlay, index) => {
        const path = `overlays.${index}`;
        const measured = preview.overlays[index];
        if (!measured || editor.hasProblemIn(path)) return null;
        // Placed here as well as by the pipeline, so that the box does not wait for the picture.
        const rect = placeOverlay(overlay.position, (overlay.type === 'image' && overlay.size) || measured, output);
        return (
          <Box
            key={path}
            kind="overlay"
            label={`Overlay ${index + 1}`}
            rect={rect}
            bounds={output}
            onChange={(next) => editor.set(path, reshapeOverlay(overlay, rect, next, output))}
            onRemove={() => editor.set(path, undefined)}
            onFocus={onOverlayFocus}
          />
        );
      })}
    </Fit>
  );
}
