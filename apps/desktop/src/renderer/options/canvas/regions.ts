import { MAX_IGNORED_REGIONS } from '@framecap/shared/options/field';
import type { CaptureOptions, Region } from '@framecap/shared/options/schema';
import { valueAt } from '../state/draft.ts';

export const REGION_KINDS = {
  captured: { label: 'Captured', path: 'image.region' },
  watched: { label: 'Watched', path: 'capture.changeDetection.detectionRegion' },
  ignored: { label: 'Ignored', path: 'capture.changeDetection.ignoreRegions' },
} as const;

export type RegionKind = keyof typeof REGION_KINDS;

export interface PlacedRegion {
  kind: RegionKind;
  label: string;
  path: string;
  region: Region;
}

export function regionsOf(options: CaptureOptions, kind: RegionKind): PlacedRegion[] {
  const { label, path } = REGION_KINDS[kind];
  if (kind === 'ignored') {
    const { ignoreRegions } = options.capture.changeDetection;
    return ignoreRegions.map((region, index) => ({
      kind,
      label: `${label} ${index + 1}`,
      path: `${path}.${index}`,
      region,
    }));
  }
  const region = valueAt(options, path) as Region | undefined;
  return region ? [{ kind, label, path, region }] : [];
}

/** Where a newly drawn region goes: it replaces the only one, or joins the list. Null if the list is full. */
export function pathForNew(options: CaptureOptions, kind: RegionKind): string | null {
  const { path } = REGION_KINDS[kind];
  if (kind !== 'ignored') return path;
  const count = options.capture.changeDetection.ignoreRegions.length;
  return count < MAX_IGNORED_REGIONS ? `${path}.${count}` : null;
}
