import type { FrameRef } from '@framecap/shared/api/urls';
import { useLocation } from 'wouter';
import { paths } from '../ui/paths.ts';
import { createTabStore } from '../ui/store.ts';
import { toast } from '../ui/toast.tsx';

export type CompareMode = 'sides' | 'swipe' | 'difference';

export const comparison = createTabStore<{ a: FrameRef; b: FrameRef } | null>('comparison', null);
export const compareMode = createTabStore<CompareMode>('compareMode', 'sides');
/** A frame that waits for a second one, which may be in another session. */
let firstPick: FrameRef | null = null;

export const refOf = ({ sessionId, frameNumber }: FrameRef): FrameRef => ({ sessionId, frameNumber });

interface CompareActions {
  compare(a: FrameRef, b: FrameRef, mode?: CompareMode): void;
  /** The first call keeps its frame, and the second compares the two. */
  pick(frame: FrameRef): void;
}

export function useCompareActions(): CompareActions {
  const [, navigate] = useLocation();
  const compare: CompareActions['compare'] = (a, b, mode = compareMode.get()) => {
    firstPick = null;
    comparison.set({ a: refOf(a), b: refOf(b) });
    compareMode.set(mode);
    navigate(paths.compare);
  };
  const pick = (frame: FrameRef): void => {
    const isSame = firstPick?.sessionId === frame.sessionId && firstPick.frameNumber === frame.frameNumber;
    if (firstPick && !isSame) {
      compare(firstPick, frame);
      return;
    }
    firstPick = refOf(frame);
    const cancel = (): void => {
      firstPick = null;
    };
    toast(`Frame ${frame.frameNumber} is kept. Go to a second frame, in any session, and press C.`, {
      action: { label: 'Cancel', run: cancel },
    });
  };
  return { compare, pick };
}
