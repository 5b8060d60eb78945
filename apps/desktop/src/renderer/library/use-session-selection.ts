import type { Session } from '@framecap/shared/model/session';
import { useCallback, useLayoutEffect, useRef, useState } from 'react';

export interface SessionSelection {
  /** Only those in view: a filter never leaves a hidden session selected. */
  sessions: Session[];
  ids: ReadonlySet<string>;
  /** With `range`, selects all from the session picked before. It keeps its identity, for cards that are memoised. */
  pick(id: string, range: boolean): void;
  selectAll(): void;
  clear(): void;
}

export function useSessionSelection(shown: readonly Session[]): SessionSelection {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const anchor = useRef('');
  const order = useRef<string[]>([]);
  useLayoutEffect(() => {
    order.current = shown.map(({ id }) => id);
  });

  const pick = useCallback((id: string, range: boolean): void => {
    const ends = [order.current.indexOf(anchor.current), order.current.indexOf(id)];
    const run = range && !ends.includes(-1) ? order.current.slice(Math.min(...ends), Math.max(...ends) + 1) : null;
    anchor.current = id;
    setIds((earlier) => {
      const next = new Set([...earlier, ...(run ?? [id])]);
      if (!run && earlier.has(id)) next.delete(id);
      return next;
    });
  }, []);

  return {
    ids,
    pick,
    sessions: shown.filter(({ id }) => ids.has(id)),
    selectAll: () => setIds(new Set(order.current)),
    clear: () => {
      anchor.current = '';
      setIds(new Set());
    },
  };
}
