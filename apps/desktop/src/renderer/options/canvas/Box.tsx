import type { Rect, Size } from '@framecap/shared/pixels/geometry';
import { type CSSProperties, type KeyboardEvent, type PointerEvent, type ReactNode, useState } from 'react';
import { classes } from '../../ui/classes.ts';
import styles from './Box.module.css';
import { dragRect, type Grip, type Point, scaleRect } from './shapes.ts';
import { useDrag } from './use-drag.ts';

export type BoxKind = 'captured' | 'watched' | 'ignored' | 'overlay';

const EDGES: Grip[] = ['n', 'e', 's', 'w', 'ne', 'se', 'sw', 'nw'];
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

interface BoxProps {
  kind: BoxKind;
  label: string;
  rect: Rect;
  bounds: Size;
  /** Lets the pointer through, so that another kind of box can be drawn over it. */
  passive?: boolean;
  onChange(rect: Rect): void;
  onRemove(): void;
  onFocus(): void;
}

/** A region or an overlay on its picture, moved and resized by pointer or keyboard. */
export function Box({ kind, label, rect, bounds, passive, onChange, onRemove, onFocus }: BoxProps): ReactNode {
  const [dragged, setDragged] = useState<Rect | null>(null);
  const beginDrag = useDrag(bounds);
  const after = (grip: Grip, by: Point): Rect =>
    kind === 'overlay' && grip !== 'move' ? scaleRect(rect, by, bounds) : dragRect(rect, grip, by, bounds);

  const grab = (grip: Grip) => (press: PointerEvent<HTMLElement>) => {
    const between = (from: Point, to: Point): Rect => after(grip, { x: to.x - from.x, y: to.y - from.y });
    beginDrag(press, {
      onMove: (from, to) => setDragged(between(from, to)),
      onEnd(kept, from, to) {
        setDragged(null);
        if (kept) onChange(between(from, to));
      },
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    const step = event.ctrlKey || event.metaKey ? 1 : 10;
    if (arrow) onChange(after(event.shiftKey ? 'se' : 'move', { x: arrow.x * step, y: arrow.y * step }));
    else if (event.key === 'Delete' || event.key === 'Backspace') onRemove();
    else return;
    event.preventDefault();
  };

  const shown = dragged ?? rect;
  return (
    <button
      type="button"
      className={classes(styles.box, styles[kind], passive && styles.passive)}
      style={placeIn(shown, bounds)}
      aria-roledescription="movable box"
      aria-label={`${label}, ${shown.width} by ${shown.height} at ${shown.x}, ${shown.y}`}
      onPointerDown={grab('move')}
      onKeyDown={onKeyDown}
      onFocus={onFocus}
    >
      {kind !== 'overlay' && <span className={styles.tag}>{dragged ? `${shown.width} × ${shown.height}` : label}</span>}
      {(kind === 'overlay' ? (['se'] as const) : EDGES).map((grip) => (
        <span key={grip} className={styles.grip} data-grip={grip} onPointerDown={grab(grip)} />
      ))}
    </button>
  );
}

/** A box that is still being drawn. */
export function Outline({ kind, rect, bounds }: Pick<BoxProps, 'kind' | 'rect' | 'bounds'>): ReactNode {
  return (
    <div className={classes(styles.box, styles[kind])} style={placeIn(rect, bounds)}>
      <span className={styles.tag}>
        {rect.width} × {rect.height}
      </span>
    </div>
  );
}

export function placeIn({ x, y, width, height }: Rect, bounds: Size): CSSProperties {
  return {
    left: `${(100 * x) / bounds.width}%`,
    top: `${(100 * y) / bounds.height}%`,
    width: `${(100 * width) / bounds.width}%`,
    height: `${(100 * height) / bounds.height}%`,
  };
}
