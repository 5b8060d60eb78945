import type { Size } from '@framecap/shared/pixels/geometry';
import { type PointerEvent as ReactPointerEvent, useEffect, useRef } from 'react';
import type { Point } from './shapes.ts';

/** A press that travels fewer CSS pixels than this is a click. */
const SLOP = 3;

interface Drag {
  onMove(from: Point, to: Point): void;
  /** `kept` is false after a mere click, or Escape. */
  onEnd(kept: boolean, from: Point, to: Point): void;
}

/** Follows the pointer from a press, in the pixels of a picture of `size` that fills the `[data-surface]` around it. */
export function useDrag(size: Size): (press: ReactPointerEvent<HTMLElement>, drag: Drag) => void {
  const listening = useRef<AbortController>(null);
  useEffect(() => () => listening.current?.abort(), []);
  return (press, { onMove, onEnd }) => {
    const surface = press.currentTarget.closest('[data-surface]')?.getBoundingClientRect();
    if (press.button !== 0 || !surface) return;
    press.stopPropagation();
    press.currentTarget.setPointerCapture(press.pointerId);
    const pointOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => ({
      x: ((clientX - surface.left) / surface.width) * size.width,
      y: ((clientY - surface.top) / surface.height) * size.height,
    });
    const from = pointOf(press);
    let to: Point | undefined;
    const move = (event: PointerEvent): void => {
      if (!to && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLOP) return;
      to = pointOf(event);
      onMove(from, to);
    };
    const end = (kept: boolean): void => {
      listening.current?.abort();
      onEnd(kept && to !== undefined, from, to ?? from);
    };
    const cancelOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      end(false);
    };
    listening.current?.abort();
    listening.current = new AbortController();
    const { signal } = listening.current;
    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', () => end(true), { signal });
    window.addEventListener('pointercancel', () => end(false), { signal });
    window.addEventListener('keydown', cancelOnEscape, { signal, capture: true });
  };
}
