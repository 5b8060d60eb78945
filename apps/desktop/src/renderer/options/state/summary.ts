import type { CaptureOptions } from '@framecap/shared/options/schema';
import { formatCount, formatDuration } from '../../ui/format.ts';

type Subject = 'Mode' | 'Image' | 'Limit' | 'Scale' | 'Area' | 'Changes' | 'Overlays' | 'On the phone';

/** Options in a few words a subject. A subject with nothing to say is empty. */
export function summarise({ capture, image, overlays, storage }: CaptureOptions): Record<Subject, string> {
  const { changeDetection: detection, limit } = capture;
  const onChange = capture.mode === 'change-detection';
  const list = (parts: (string | false | 0 | undefined)[], separator = ', '): string => {
    const text = parts.filter(Boolean).join(separator);
    return text.charAt(0).toUpperCase() + text.slice(1);
  };
  return {
    Mode: onChange ? `On a change of ${detection.threshold}%` : `Every ${formatDuration(capture.interval)}`,
    Image: image.format === 'png' ? 'PNG, lossless' : `JPEG, quality ${image.quality}`,
    Limit: list(
      [limit.frames && formatCount(limit.frames, 'frame'), limit.duration && formatDuration(limit.duration)],
      ' or ',
    ),
    Scale: image.scaleResolution < 1 ? `${Math.round(100 * image.scaleResolution)}%` : '',
    Area: list([image.region && 'a region', image.excludeStatusBar && 'no status bar']),
    Changes: onChange
      ? list([
          detection.detectionRegion && 'a watched region',
          detection.ignoreRegions.length && `${detection.ignoreRegions.length} ignored`,
          detection.settle && `settled for ${formatDuration(detection.settle)}`,
        ])
      : '',
    Overlays: overlays.length > 0 ? formatCount(overlays.length) : '',
    'On the phone': list([capture.keepAwake && 'screen stays on', storage.saveFrames && 'copies kept']),
  };
}
