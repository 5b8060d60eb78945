import { useState } from 'react';
import { confined, fitted, type Placement, type Point, type Size, zoomedAbout } from './zoom.ts';

/** Zoom and pan of one image, or of two that move together. It holds from frame to frame. */
export interface Zoom {
  /** In CSS pixels at a scale of 1, where each of its pixels takes one of the screen's. */
  image: Size;
  placement: Placement;
  isFitted: boolean;
  setStage(size: Size): void;
  fit(): void;
  scaleTo(scale: number, pivot?: Point): void;
  scaleBy(factor: number, pivot?: Point): void;
  panBy(x: number, y: number): void;
}

const CENTRE: Point = { x: 0, y: 0 };

export function useZoom({ width, height }: Size): Zoom {
  const [stage, setStage] = useState<Size>({ width: 0, height: 0 });
  /** Null keeps the image fitted, whatever its size or the window's. */
  const [wished, setWished] = useState<Placement | null>(null);
  const image = { width: width / devicePixelRatio, height: height / devicePixelRatio };
  const fit = fitted(image, stage);
  const resolve = (placement: Placement | null): Placement => (placement ? confined(placement, image, stage) : fit);
  const change = (next: (now: Placement) => Placement): void =>
    setWished((earlier) => {
      const placement = next(resolve(earlier));
      return placement.scale > fit.scale ? placement : null;
    });
  const placement = resolve(wished);
  return {
    image,
    placement,
    isFitted: placement.scale === fit.scale,
    setStage,
    fit: () => setWished(null),
    scaleTo: (scale, pivot = CENTRE) => change((now) => zoomedAbout(now, scale, pivot)),
    scaleBy: (factor, pivot = CENTRE) => change((now) => zoomedAbout(now, now.scale * factor, pivot)),
    panBy: (x, y) => change((now) => ({ ...now, x: now.x + x, y: now.y + y })),
  };
}
