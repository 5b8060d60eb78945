const WIDEST = 4;
/** A frame with no change still gets a stub, which tells it from a stretch with no frame. */
const STUB = 0.06;

/**
 * An SVG path with a bar for each bucket that has a frame, in a box that is 1 high and has a unit for each bucket.
 * Heights follow the square root, which keeps a toast's 2% visible beside a new screen's 90%.
 */
export function changeBars(change: readonly (number | null)[]): string {
  const filled = change.flatMap((percent, bucket) => (percent === null ? [] : [{ percent, bucket }]));
  const spacings = filled.slice(1).map(({ bucket }, index) => bucket - (filled[index]?.bucket ?? 0));
  const closeSpacing = spacings.sort((a, b) => a - b)[Math.floor(spacings.length / 4)] ?? WIDEST;
  const width = Math.min(WIDEST, closeSpacing) * 0.7;
  const bar = ({ percent, bucket }: { percent: number; bucket: number }): string => {
    const top = (1 - STUB) * (1 - Math.sqrt(Math.min(100, percent) / 100));
    return `M${Math.min(bucket, change.length - width).toFixed(1)} 1V${top.toFixed(2)}h${width.toFixed(1)}V1z`;
  };
  return filled.map(bar).join('');
}
