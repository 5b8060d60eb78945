import { createRequire } from 'node:module';
import { GlobalFonts } from '@napi-rs/canvas';

export type FontWeight = 400 | 500 | 700;

/** The package splits Roboto by script. Other scripts fall back to the computer's fonts. */
const SUBSETS = ['latin', 'latin-ext', 'cyrillic', 'cyrillic-ext', 'greek', 'vietnamese', 'math', 'symbols'];
const familyOf = (subset: string, weight: FontWeight): string => `Framecap Roboto ${subset} ${weight}`;
const registered = new Set<FontWeight>();

/** A canvas font in the typeface that Android draws with. */
export function roboto(size: number, weight: FontWeight): string {
  if (!registered.has(weight)) {
    const { resolve } = createRequire(import.meta.url);
    for (const subset of SUBSETS) {
      const file = resolve(`@fontsource/roboto/files/roboto-${subset}-${weight}-normal.woff2`);
      GlobalFonts.registerFromPath(file, familyOf(subset, weight));
    }
    registered.add(weight);
  }
  return `${weight} ${size}px ${SUBSETS.map((subset) => `"${familyOf(subset, weight)}"`).join(', ')}, sans-serif`;
}
