import { messageOf, type Problem } from '@framecap/shared/errors';
import { colorNotes } from '@framecap/shared/options/check-options';
import { resolveColor } from '@framecap/shared/options/colors';
import { invalidOptions } from '@framecap/shared/options/problems';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import type { Size } from '@framecap/shared/pixels/geometry';
import type { OverlayPlan, ResolvedImage } from '../pipeline/overlays.ts';
import type { ImageUse } from './decode-image.ts';
import { ImageTooLargeError } from './image-limits.ts';
import { type ImagePlaces, readImageSource } from './read-image-source.ts';

export interface ResolvedOptions extends OverlayPlan {
  notes: string[];
}

interface Mention {
  path: string;
  source: string;
  size: Size | undefined;
  isIcon: boolean;
}

const ICON_SIZE = { width: 256, height: 256 };

/** Settles what only the desktop can: every colour becomes `#AARRGGBB`, and every image source a PNG or a reason. */
export async function resolveOptions(options: CaptureOptions, places: ImagePlaces): Promise<ResolvedOptions> {
  const images = new Map<string, ResolvedImage>();
  const notes = colorNotes(options);
  const problems: Problem[] = [];
  // One at a time, as each may take hundreds of megabytes to decode.
  for (const [source, mentions] of Map.groupBy(mentionsIn(options), (mention) => mention.source)) {
    try {
      const [file, { toPng }] = await Promise.all([readImageSource(source, places), import('./decode-image.ts')]);
      images.set(source, { png: await toPng(file, combinedUse(mentions)) });
    } catch (error) {
      const message = `The image ${JSON.stringify(source)} cannot be used: ${messageOf(error).replace(/\.$/, '')}.`;
      images.set(source, { error: message });
      if (error instanceof ImageTooLargeError) problems.push(...mentions.map(({ path }) => ({ path, message })));
      // An overlay's failure is reported by the source that draws it.
      notes.push(...mentions.filter(({ isIcon }) => isIcon).map(({ path }) => `${path}: ${message}`));
    }
  }
  if (problems.length > 0) throw invalidOptions(problems);
  return { options: withResolvedColors(options), images, notes };
}

function mentionsIn({ overlays, notification }: CaptureOptions): Mention[] {
  const icons = (['icon', 'smallIcon'] as const).flatMap((key): Mention[] => {
    const source = notification[key];
    return source === undefined ? [] : [{ path: `notification.${key}`, source, size: ICON_SIZE, isIcon: true }];
  });
  const drawn = overlays.flatMap((overlay, index): Mention[] =>
    overlay.type === 'image'
      ? [{ path: `overlays.${index}.source`, source: overlay.source, size: overlay.size, isIcon: false }]
      : [],
  );
  return [...drawn, ...icons];
}

function combinedUse(mentions: Mention[]): ImageUse {
  const sizes = mentions.flatMap(({ size }) => size ?? []);
  if (sizes.length < mentions.length) return { whole: sizes.length > 0 };
  const largest = (side: keyof Size): number => Math.max(...sizes.map((size) => size[side]));
  return {
    size: { width: largest('width'), height: largest('height') },
    fit: mentions.some(({ isIcon }) => isIcon) ? 'inside' : 'fill',
  };
}

function withResolvedColors(options: CaptureOptions): CaptureOptions {
  const resolved = structuredClone(options);
  const { notification, overlays } = resolved;
  if (notification.color) notification.color = resolveColor(notification.color);
  for (const overlay of overlays) {
    if (overlay.type !== 'text') continue;
    overlay.style.color = resolveColor(overlay.style.color);
    overlay.style.backgroundColor = resolveColor(overlay.style.backgroundColor);
  }
  return resolved;
}
