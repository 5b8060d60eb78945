export const PAGE_SIZE = 120;

export const pageOf = (index: number): number => Math.floor(index / PAGE_SIZE);

/** The pages that hold the positions `first` to `last`, as far as a list of `total` frames has them. */
export function pagesCovering(first: number, last: number, total: number): number[] {
  const from = pageOf(Math.max(0, first));
  const to = pageOf(Math.min(last, total - 1));
  return Array.from({ length: Math.max(0, to - from + 1) }, (_, step) => from + step);
}
