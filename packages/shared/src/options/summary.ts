import type { CaptureOptions } from './schema.ts';

/** What matters most about a set of options, in one short line. */
export function summariseOptions({ capture, image, overlays }: CaptureOptions): string {
  const parts = [
    capture.mode === 'interval'
      ? `Every ${capture.interval / 1000} s`
      : `On a ${capture.changeDetection.threshold}% change`,
    image.format === 'png' ? 'PNG' : `JPEG ${image.quality}`,
    image.scaleResolution < 1 && `${Math.round(image.scaleResolution * 100)}% size`,
    image.region && 'a region',
    overlays.length > 0 && (overlays.length === 1 ? '1 overlay' : `${overlays.length} overlays`),
  ];
  return parts.filter(Boolean).join(', ');
}
