export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** How an image lies on a stage: its scale (1 is pixel for pixel), and its centre measured from the stage's. */
export interface Placement extends Point {
  scale: number;
}

const MAX_SCALE = 16;
const MARGIN = 16;

/** The whole image, never enlarged. */
export function fitted(image: Size, stage: Size): Placement {
  const scale = Math.min(1, (stage.width - 2 * MARGIN) / image.width, (stage.height - 2 * MARGIN) / image.height);
  return { scale: Math.max(0.01, scale), x: 0, y: 0 };
}

/** The nearest placement that is no smaller than the fit, and does not push the image off the stage. */
export function confined(placement: Placement, image: Size, stage: Size): Placement {
  const scale = Math.max(fitted(image, stage).scale, Math.min(MAX_SCALE, placement.scale));
  const within = (shift: number, imageSide: number, stageSide: number): number => {
    const slack = (imageSide * scale - stageSide) / 2 + MARGIN;
    return slack > 0 ? Math.max(-slack, Math.min(slack, shift)) : 0;
  };
  return {
    scale,
    x: within(placement.x, image.width, stage.width),
    y: within(placement.y, image.height, stage.height),
  };
}

/** Changes the scale and keeps what is under `pivot` (measured from the stage's centre) in its place. */
export function zoomedAbout(placement: Placement, wishedScale: number, pivot: Point): Placement {
  const scale = Math.min(MAX_SCALE, wishedScale);
  const growth = scale / placement.scale;
  return { scale, x: pivot.x - (pivot.x - placement.x) * growth, y: pivot.y - (pivot.y - placement.y) * growth };
}
