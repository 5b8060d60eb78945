// biome-ignore-all lint/a11y/useSemanticElements: a table cannot place its rows freely
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active cell
import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useHotkeys } from '../../ui/hotkeys.tsx';
import type { Store } from '../../ui/store.ts';
import { useFrames } from '../frames/frame-queries.ts';
import { firstOfRun } from '../frames/paging.ts';
import { isSelected } from '../frames/selection.ts';
import type { Browsing } from '../frames/use-browsing.ts';
import type { FrameSelection } from '../frames/use-frame-selection.ts';
import type { TimeSpan } from '../timeline/time-scale.ts';
import styles from './FrameGrid.module.css';
import { FrameTile, tileId } from './FrameTile.tsx';
import { indexAfterKey, TILE_GAP, tilePosition } from './grid-layout.ts';
import { useGridWindow } from './use-grid-window.ts';

interface FrameGridProps {
  browsing: Browsing;
  selection: FrameSelection;
  tileSize: number;
  /** The session still grows, so a grid that is scrolled to its end stays there. */
  live: boolean;
  /** The viewer lies over it, so it need not keep up with the cursor. */
  covered: boolean;
  /** Told the time from the first frame in view to the last. */
  inView: Store<TimeSpan | null>;
  onOpen(index: number): void;
}

export function FrameGrid({ browsing, selection, inView, onOpen, ...shape }: FrameGridProps): ReactNode {
  const { list, total = 0, index: cursor } = browsing;
  const scroller = useRef<HTMLDivElement>(null);
  const cover = useFrames(list, { first: 0, last: 0, total })(0);
  const aspect = cover ? cover.height / cover.width : 2;
  const view = useGridWindow(scroller, { ...shape, aspect, total, cursor, moves: browsing.moves });
  const { layout, drawn, visible } = view;
  const frameAt = useFrames(list, { first: drawn.first - layout.columns, last: drawn.last + layout.columns, total });

  const [from, to] = [frameAt(visible.first)?.timestamp, frameAt(visible.last)?.timestamp];
  useEffect(() => {
    if (from && to) inView.set({ from: Date.parse(from), to: Date.parse(to) });
  }, [inView, from, to]);

  // A ring around the first tile of a session that was only just opened would look like a selection.
  const [movesAtFirst] = useState(cursor === 0 ? browsing.moves : -1);
  const [tabbedTo, setTabbedTo] = useState(false);
  const showsCursor = tabbedTo || browsing.moves !== movesAtFirst;

  const move = ({ key, shiftKey }: KeyboardEvent): void => {
    const next = indexAfterKey(key, cursor, { columns: layout.columns, rowsPerPage: view.rowsPerPage, total });
    if (shiftKey) selection.extendTo(next);
    browsing.moveTo(next);
    scroller.current?.focus({ preventScroll: true });
  };
  useHotkeys('Moving', [
    { keys: ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'], label: 'Move', run: move },
    { keys: ['PageUp', 'PageDown'], label: 'Move by a page', run: move },
    { keys: ['Home', 'End'], label: 'First or last frame', run: move },
    { keys: ['Shift+ArrowLeft', 'Shift+ArrowRight'], label: 'Select by frames', run: move },
    { keys: ['Shift+ArrowUp', 'Shift+ArrowDown'], label: 'Select by rows', run: move },
    { keys: ['Shift+Home', 'Shift+End'], label: 'Select to an end', run: move },
  ]);

  const click = ({ target, shiftKey, ctrlKey, metaKey }: MouseEvent): void => {
    if (!(target instanceof Element)) return;
    const index = Number(target.closest('[data-index]')?.getAttribute('data-index') ?? -1);
    const frame = frameAt(index);
    if (!frame) return;
    if (shiftKey) selection.extendTo(index);
    else if (ctrlKey || metaKey || selection.list || target.closest('[data-check]')) selection.toggle(frame);
    else onOpen(index);
    browsing.moveTo(index);
  };

  const rows: ReactNode[] = [];
  for (let start = drawn.first; start <= drawn.last; start += layout.columns) {
    const { left, top } = tilePosition(layout, start);
    const indices = Array.from({ length: Math.min(layout.columns, total - start) }, (_, column) => start + column);
    const style = { left, top: top - view.shift, gap: TILE_GAP };
    rows.push(
      <div key={start} role="row" aria-rowindex={start / layout.columns + 1} className={styles.row} style={style}>
        {indices.map((index) => {
          const frame = frameAt(index);
          return (
            <FrameTile
              key={index}
              index={index}
              frame={frame}
              twin={frame && frameAt(firstOfRun(index, (at) => frameAt(at)?.file))}
              width={layout.tileWidth}
              imageHeight={layout.imageHeight}
              selected={frame !== undefined && isSelected(selection.ranges, frame.frameNumber)}
              current={showsCursor && index === cursor}
            />
          );
        })}
      </div>,
    );
  }

  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: its keys are hotkeys, which work without the focus too
    <div
      ref={scroller}
      role="grid"
      tabIndex={0}
      aria-label="Frames"
      aria-multiselectable
      aria-rowcount={Math.ceil(total / layout.columns)}
      aria-activedescendant={cursor >= drawn.first && cursor <= drawn.last ? tileId(cursor) : undefined}
      className={styles.grid}
      onClick={click}
      onFocus={({ currentTarget }) => setTabbedTo(currentTarget.matches(':focus-visible'))}
    >
      <div className={styles.content} style={{ height: view.height }}>
        {rows}
      </div>
    </div>
  );
}
