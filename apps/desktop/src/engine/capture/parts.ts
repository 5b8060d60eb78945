import type { Library } from '../library/library.ts';
import type { Surroundings } from '../runtime/surroundings.ts';
import type { Previews } from './previews.ts';

/** What all captures share. */
export interface CaptureParts {
  library: Library;
  surroundings: Surroundings;
  previews: Previews;
}
