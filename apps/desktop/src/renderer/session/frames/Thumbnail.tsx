import { type FrameRef, THUMBNAIL_WIDTHS, thumbnailUrl } from '@framecap/shared/api/urls';
import { ImageOff } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';

interface ThumbnailProps {
  frame: FrameRef;
  /** How wide it is shown, in CSS pixels. */
  width: number;
  lazy?: boolean;
}

export function Thumbnail({ frame, width, lazy }: ThumbnailProps): ReactNode {
  const url = thumbnailUrl(frame, THUMBNAIL_WIDTHS.find((size) => size >= width * devicePixelRatio) ?? 640);
  const [failedUrl, setFailedUrl] = useState<string>();
  const image = useRef<HTMLImageElement>(null);

  // A removed image goes on loading. After a long scroll those would queue ahead of the ones now in view.
  useLayoutEffect(() => {
    const element = image.current;
    return () => queueMicrotask(() => element?.isConnected || element?.removeAttribute('src'));
  }, []);

  if (failedUrl === url) return <ImageOff role="img" aria-hidden={false} aria-label="The image cannot be read" />;
  return (
    <img
      ref={image}
      src={url}
      alt=""
      decoding="async"
      loading={lazy ? 'lazy' : 'eager'}
      draggable={false}
      onError={() => setFailedUrl(url)}
    />
  );
}
