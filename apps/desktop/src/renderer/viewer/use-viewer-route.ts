import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import type { Browsing } from '../session/frames/use-browsing.ts';
import { paths } from '../ui/paths.ts';
import { toast } from '../ui/toast.tsx';

interface ViewerRoute {
  isOpen: boolean;
  open(index: number): void;
  close(): void;
}

/** Browsers refuse many changes of address in a row, as a held key or playback would make. */
const SETTLE = 200;

/** Keeps the viewer and the frame number in the address in step, whichever of them changes. */
export function useViewerRoute(browsing: Browsing, addressed: number | null): ViewerRoute {
  const [, navigate] = useLocation();
  const [isOpen, setOpen] = useState(false);
  /** What this hook last put into the address, to tell that from a link or the Back button. */
  const written = useRef<number | null>(null);
  const { sessionId } = browsing.list;
  const shown = isOpen ? browsing.frame?.frameNumber : undefined;

  const write = (frameNumber: number | null, replace: boolean): void => {
    written.current = frameNumber;
    navigate(paths.session(sessionId, frameNumber ?? undefined), { replace });
  };
  const close = (): void => {
    setOpen(false);
    write(null, true);
  };

  const follow = useEffectEvent(async (frameNumber: number | null): Promise<void> => {
    if (frameNumber === written.current) return;
    written.current = frameNumber;
    setOpen(false);
    if (frameNumber === null) return;
    const passing = await browsing.locate({ frameNumber });
    // A link to a frame that the filter hides lifts the filter.
    const hidden = passing !== undefined && passing?.frame.frameNumber !== frameNumber;
    const found = hidden ? await browsing.locate({ frameNumber }, {}) : passing;
    if (written.current !== frameNumber) return;
    if (!found) return close();
    if (found.frame.frameNumber !== frameNumber) toast(`There is no frame ${frameNumber}, so this is the nearest.`);
    if (hidden) browsing.setFilter({}, found.index);
    else browsing.moveTo(found.index);
    setOpen(true);
  });
  useEffect(() => void follow(addressed), [addressed]);

  const record = useEffectEvent((frameNumber: number) => write(frameNumber, addressed !== null));
  useEffect(() => {
    if (shown === undefined || shown === written.current) return;
    const timer = setTimeout(() => record(shown), written.current === null ? 0 : SETTLE);
    return () => clearTimeout(timer);
  }, [shown]);

  const closeIfEmpty = useEffectEvent(() => isOpen && close());
  useEffect(() => {
    if (browsing.total === 0) closeIfEmpty();
  }, [browsing.total]);

  const open = (index: number): void => {
    browsing.moveTo(index);
    setOpen(true);
  };
  return { isOpen, open, close };
}
