/**
 * Selected frame numbers, as sorted ranges that neither overlap nor touch. A range stands for those of its frames that
 * the filter shows, so 100,000 frames can be selected without loading one of them.
 */
export type Selection = readonly FrameRange[];
export type FrameRange = readonly [first: number, last: number];

export const NOTHING: Selection = [];

export function isSelected(selection: Selection, frameNumber: number): boolean {
  return selection.some(([first, last]) => first <= frameNumber && frameNumber <= last);
}

/** Adds both ends and all between them. The ends may come in either order. */
export function selectRange(selection: Selection, one: number, other: number): Selection {
  const [low, high] = [Math.min(one, other), Math.max(one, other)];
  const before = selection.filter(([, last]) => last < low - 1);
  const after = selection.filter(([first]) => first > high + 1);
  const joined = selection.slice(before.length, selection.length - after.length);
  const range: FrameRange = [Math.min(low, joined[0]?.[0] ?? low), Math.max(high, joined.at(-1)?.[1] ?? high)];
  return [...before, range, ...after];
}

export function toggleFrame(selection: Selection, frameNumber: number): Selection {
  if (!isSelected(selection, frameNumber)) return selectRange(selection, frameNumber, frameNumber);
  return selection.flatMap(([first, last]) => {
    const parts: FrameRange[] = [
      [first, Math.min(last, frameNumber - 1)],
      [Math.max(first, frameNumber + 1), last],
    ];
    return parts.filter(([from, to]) => from <= to);
  });
}
