import type { Frame } from '@framecap/shared/model/frame';
import { useState } from 'react';
import { toastError } from '../../ui/toast.tsx';
import { type FrameList, fetchFrame, useFrameCount } from './frame-queries.ts';
import { NOTHING, type Selection, selectRange, toggleFrame } from './selection.ts';
import type { Browsing } from './use-browsing.ts';

export interface FrameSelection {
  ranges: Selection;
  /** Null when nothing is selected. */
  list: FrameList | null;
  count: number | undefined;
  toggle(frame: Frame): void;
  /** Selects from the frame last toggled, or else from the cursor, to the one at `index`. */
  extendTo(index: number): void;
  selectAll(): void;
  clear(): void;
}

interface Picked {
  ranges: Selection;
  /** Where a range begins, and what was selected before it: a second Shift-click replaces the first. */
  anchor?: { frameNumber: number; before: Selection };
}

export function useFrameSelection({ list, total = 0, frame: cursor }: Browsing): FrameSelection {
  const [picked, setPicked] = useState<Picked>({ ranges: NOTHING });
  const clear = (): void => setPicked({ ranges: NOTHING });

  // Under another filter, the same ranges would stand for frames that were never picked.
  const [filter, setFilter] = useState(list.filter);
  if (filter !== list.filter) {
    setFilter(list.filter);
    clear();
  }

  const { ranges } = picked;
  const selected: FrameList | null =
    ranges.length > 0 ? { ...list, filter: { ...filter, ranges: ranges.map(([first, last]) => [first, last]) } } : null;
  const withFrameAt = (index: number, pick: (frameNumber: number, earlier: Picked) => Picked): void => {
    fetchFrame(list, index).then((end) => end && setPicked((earlier) => pick(end.frameNumber, earlier)), toastError);
  };

  return {
    ranges,
    list: selected,
    count: useFrameCount(selected),
    clear,
    toggle: ({ frameNumber }) => {
      const toggled = toggleFrame(ranges, frameNumber);
      setPicked({ ranges: toggled, anchor: toggled.length > 0 ? { frameNumber, before: toggled } : undefined });
    },
    extendTo: (index) =>
      withFrameAt(index, (end, earlier) => {
        const anchor = earlier.anchor ?? { frameNumber: cursor?.frameNumber ?? end, before: earlier.ranges };
        return { anchor, ranges: selectRange(anchor.before, anchor.frameNumber, end) };
      }),
    selectAll: () => withFrameAt(total - 1, (last) => ({ ranges: [[0, last]] })),
  };
}
