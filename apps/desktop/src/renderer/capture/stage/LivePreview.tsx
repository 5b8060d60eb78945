import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Fit } from '../../ui/Fit.tsx';
import { decodePreview } from './decode-preview.ts';
import { newestOnly } from './newest-only.ts';
import { type Preview, watchPreviews } from './previews.ts';

const PORTRAIT = { width: 9, height: 20 };
const MIN_HEIGHT = 200;

/** Paints outside React, so that a frame costs one decode and no render. */
export function LivePreview({ sessionId, model }: { sessionId: string; model: string }): ReactNode {
  const canvasRef = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState(PORTRAIT);
  useEffect(() => {
    const canvas = canvasRef.current;
    if (!canvas) return;
    const paint = async (preview: Preview): Promise<void> => {
      const shownHeight = Math.round(canvas.clientHeight * window.devicePixelRatio);
      const bitmap = await decodePreview(preview, Math.max(MIN_HEIGHT, shownHeight));
      const { width, height } = bitmap;
      if (canvas.width !== width || canvas.height !== height) {
        Object.assign(canvas, { width, height });
        setSize((shown) =>
          Math.abs(shown.width / shown.height - width / height) * height < 1.5 ? shown : { width, height },
        );
      }
      canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
      canvas.dataset.time = String(preview.header.time);
    };
    const offer = newestOnly(paint);
    let latest: Preview | undefined;
    const unwatch = watchPreviews(sessionId, (preview) => {
      latest = preview;
      offer(preview);
    });
    // A still screen sends nothing new, and would stay at the old sharpness.
    const resizes = new ResizeObserver(() => latest && offer(latest));
    resizes.observe(canvas);
    return () => {
      unwatch();
      resizes.disconnect();
    };
  }, [sessionId]);
  return (
    <Fit size={size}>
      <canvas ref={canvasRef} role="img" aria-label={`Live screen of ${model}`} />
    </Fit>
  );
}
