import { type PointerEvent, type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { classes } from '../../ui/classes.ts';
import { useElementSize } from '../../ui/element-size.ts';
import styles from './Stage.module.css';
import type { Zoom } from './use-zoom.ts';
import type { Point } from './zoom.ts';

interface StageProps {
  zoom: Zoom;
  /** Moves the image towards a neighbouring stage while there is room. */
  lean?: 'left' | 'right';
  /** Layers, each the size of the image. */
  children: ReactNode;
}

/** Shows an image that the wheel zooms, a drag pans and a double click sets to 1:1. */
export function Stage({ zoom, lean, children }: StageProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const dragged = useRef<Point>(null);
  const stage = useElementSize(element);
  const { image, placement, setStage } = zoom;
  useLayoutEffect(() => setStage(stage), [setStage, stage]);

  const [width, height] = [image.width * placement.scale, image.height * placement.scale];
  const leaning = lean ? Math.max(0, (stage.width - width) / 2 - 16) * (lean === 'left' ? -1 : 1) : 0;
  const pivotOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const { left = 0, top = 0 } = element.current?.getBoundingClientRect() ?? {};
    return { x: clientX - left - stage.width / 2 - leaning, y: clientY - top - stage.height / 2 };
  };

  const turn = useEffectEvent((event: WheelEvent): void => {
    event.preventDefault();
    // A pinch arrives as a wheel with Ctrl, in much smaller steps.
    const steps = Math.max(-150, Math.min(150, event.deltaY * (event.ctrlKey ? 5 : 1)));
    zoom.scaleBy(Math.exp(-steps / 400), pivotOf(event));
  });
  // React listens passively, and could not keep a pinch from zooming the whole page.
  useEffect(() => {
    const listening = new AbortController();
    element.current?.addEventListener('wheel', (event) => turn(event), { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, []);

  const grab = (event: PointerEvent): void => {
    if (event.button !== 0 || event.defaultPrevented) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    dragged.current = { x: event.clientX, y: event.clientY };
  };
  const drag = ({ clientX: x, clientY: y }: PointerEvent): void => {
    if (!dragged.current) return;
    zoom.panBy(x - dragged.current.x, y - dragged.current.y);
    dragged.current = { x, y };
  };

  // On whole device pixels, or 1:1 would be blurred.
  const snap = (length: number): number => Math.round(length * devicePixelRatio) / devicePixelRatio;
  const left = snap((stage.width - width) / 2 + placement.x + leaning);
  const top = snap((stage.height - height) / 2 + placement.y);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: ZoomControls gives the same by buttons and keys
    <div
      ref={element}
      className={classes(styles.stage, !zoom.isFitted && styles.pannable)}
      onPointerDown={grab}
      onPointerMove={drag}
      onLostPointerCapture={() => {
        dragged.current = null;
      }}
      onDoubleClick={(event) =>
        zoom.isFitted ? zoom.scaleTo(placement.scale < 1 ? 1 : 2, pivotOf(event)) : zoom.fit()
      }
    >
      <div
        className={classes(styles.layers, placement.scale >= 2 && styles.blocky)}
        style={{ left, top, width, height }}
      >
        {children}
      </div>
    </div>
  );
}
