import { Crop, EyeOff, MonitorOff, RefreshCw, ScanEye } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState, LoadingState } from '../../ui/EmptyState.tsx';
import { formatSize } from '../../ui/format.ts';
import { useHotkeys } from '../../ui/hotkeys.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Segmented } from '../../ui/Toggles.tsx';
import { Toolbar } from '../../ui/View.tsx';
import { describeOutput, type PreviewState } from '../state/pipeline-preview.ts';
import { useEditor } from '../state/use-options.ts';
import styles from './Canvas.module.css';
import { FramePane } from './FramePane.tsx';
import { REGION_KINDS, type RegionKind } from './regions.ts';
import { ScreenPane } from './ScreenPane.tsx';

const ICONS = { captured: Crop, watched: ScanEye, ignored: EyeOff };
const HINTS: Record<RegionKind, string> = {
  captured: 'Drag on the screen to keep only that part.',
  watched: 'Drag around the part whose changes count.',
  ignored: 'Drag over each part whose changes never count.',
};

export function Canvas({ state, onOverlayFocus }: { state: PreviewState; onOverlayFocus(): void }): ReactNode {
  const { preview, error, busy, refresh } = state;
  const { draft, problems } = useEditor();
  const [chosen, setChosen] = useState<RegionKind>('captured');
  const kinds: RegionKind[] =
    draft.capture.mode === 'change-detection' ? ['captured', 'watched', 'ignored'] : ['captured'];
  const tool = kinds.includes(chosen) ? chosen : 'captured';
  useHotkeys('Regions and overlays', [
    { keys: 'Tab', label: 'Go to the next box' },
    { keys: ['ArrowLeft', 'ArrowUp', 'ArrowDown', 'ArrowRight'], label: 'Move by 10 pixels' },
    { keys: 'Shift+ArrowRight', label: 'Resize, with any arrow' },
    { keys: 'Mod+ArrowRight', label: 'Step by 1 pixel' },
    { keys: 'Delete', label: 'Remove' },
    { keys: 'f', label: 'Read the screen again', run: refresh, once: true },
  ]);

  if (!preview && !error) return <LoadingState label="Reading the screen…" />;
  if (!preview) {
    return (
      <EmptyState icon={MonitorOff} title="No preview" actions={<Button onClick={refresh}>Try again</Button>}>
        {error?.message} The options can still be edited.
      </EmptyState>
    );
  }
  return (
    <>
      <Toolbar className={styles.tools}>
        {kinds.length > 1 && (
          <Segmented
            aria-label="Region to draw"
            options={kinds.map((kind) => ({ value: kind, label: REGION_KINDS[kind].label, icon: ICONS[kind] }))}
            value={tool}
            onChange={setChosen}
          />
        )}
        <p className="muted truncate">{HINTS[tool]}</p>
        <IconButton icon={RefreshCw} label="Read the screen again" shortcut="f" onClick={refresh} />
      </Toolbar>
      <div className={styles.panes} data-wide={preview.screen.width > preview.screen.height} aria-busy={busy}>
        <section aria-label="Screen">
          <h2>
            Screen{' '}
            <span>
              {preview.screen.width} × {preview.screen.height}
            </span>
          </h2>
          <ScreenPane preview={preview} kinds={kinds} tool={tool} onTool={setChosen} />
        </section>
        <section aria-label="Frame">
          <h2>
            Frame{' '}
            <span>{problems.length > 0 || error ? 'from the last options that worked' : 'as it will be stored'}</span>
          </h2>
          <FramePane preview={preview} onOverlayFocus={onOverlayFocus} />
        </section>
      </div>
      <div className={styles.notices}>
        {error && <Notice tone="danger">{error.message}</Notice>}
        {[...new Set(preview.notices)].map((notice) => (
          <Notice key={notice} tone="warning">
            {notice}
          </Notice>
        ))}
      </div>
      <output className={styles.output} aria-label="Output">
        {describeOutput(preview)} <span className="muted">at {formatSize(preview.frameBytes)} a frame</span>
      </output>
    </>
  );
}
