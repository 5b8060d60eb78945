import { randomUUID } from 'node:crypto';
import type { OptionsPreview } from '@framecap/shared/api/options';
import { renderFrame, renderPreview, requireArea } from '../pipeline/frame-renderer.ts';
import { OverlayPainter } from '../pipeline/overlays.ts';
import type { GrabbedScreen } from '../pipeline/screen-feed.ts';
import type { ResolvedOptions } from './resolve-plan.ts';

/** The editor asks again at each keystroke, mostly about the same screen. */
const screenImages = new WeakMap<GrabbedScreen, string>();

const dataUrl = (format: string, image: Buffer): string => `data:image/${format};base64,${image.toString('base64')}`;

/** The first frame that these options would make of this screen. */
export async function previewOptions(screen: GrabbedScreen, resolved: ResolvedOptions): Promise<OptionsPreview> {
  const { capture, image } = resolved.options;
  const { width, height, statusBarHeight } = screen;
  const area = requireArea(resolved.options, screen);
  const notices = [...resolved.notes];
  const painter = new OverlayPainter(resolved, ({ overlayIndex, message }) =>
    notices.push(`overlays.${overlayIndex}: ${message}`),
  );
  const [frame, screenImage] = await Promise.all([
    renderFrame(screen, area, image, painter, { sessionId: randomUUID(), frameNumber: 0, time: Date.now() }),
    screenImages.get(screen) ??
      renderPreview(screen, { x: 0, y: 0, width, height }).then((jpeg) => dataUrl('jpeg', jpeg)),
  ]);
  screenImages.set(screen, screenImage);
  const period = capture.mode === 'interval' ? capture.interval : capture.changeDetection.minInterval;
  return {
    screen: { width, height, statusBarHeight },
    screenImage,
    area,
    output: { width: frame.width, height: frame.height },
    outputImage: dataUrl(image.format, frame.image),
    overlays: frame.overlays,
    frameBytes: frame.image.length,
    bytesPerMinute: Math.round((frame.image.length * 60_000) / period),
    notices,
  };
}
