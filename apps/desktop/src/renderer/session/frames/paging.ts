export const PAGE_SIZE = 120;

export const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);

/** The pages that hold the positions `first` to `last`, as far as a list of `total` frames has them. */
export function pagesCovering(first: number, last: number, total: number): number[] {
  const from = pageOf(Math.max(0, first));
  const to = pageOf(Math.min(last, total - 1));
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, step) => from + step);
}

/**
 * The position of the first of the neighbours that share a frame's file. A still screen is then fetched and decoded
 * once. It stays within the page, so that the answer does not change as other pages come and go.
 */
export function firstOfRun(index: number, fileAt: (index: number) => string | undefined): number {
  let first = index;
  while (first % PAGE_SIZE > 0 && fileAt(first - 1) === fileAt(index)) first--;
  return first;
}
