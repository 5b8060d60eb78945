import type { ApiOutputs } from '@framecap/shared/api/client';
import { AppWindow, Images, type LucideIcon, MessageSquareText, ScrollText } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Thumbnail } from '../session/frames/Thumbnail.tsx';
import styles from './SearchBox.module.css';

export type SearchHit = ApiOutputs['library']['search'][number];

interface SearchResultsProps {
  id: string;
  hits: SearchHit[];
  active: number;
  onPoint(index: number): void;
  onPick(hit: SearchHit): void;
}

const KINDS: Record<SearchHit['kind'], { icon: LucideIcon; label: string }> = {
  session: { icon: Images, label: 'Session' },
  note: { icon: MessageSquareText, label: 'Note' },
  app: { icon: AppWindow, label: 'App' },
  log: { icon: ScrollText, label: 'Log' },
};

export function SearchResults({ id, hits, active, onPoint, onPick }: SearchResultsProps): ReactNode {
  useEffect(() => void document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' }), [id, active]);
  return (
    <div id={id} role="listbox" aria-label="Matches" className={styles.hits}>
      {hits.map((hit, index) => {
        const { sessionId, sessionName, frameNumber, excerpt } = hit;
        const { icon: Icon, label } = KINDS[hit.kind];
        return (
          // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the field takes the keys
          <div
            // biome-ignore lint/suspicious/noArrayIndexKey: hits have no identity
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            className={styles.hit}
            onPointerMove={() => onPoint(index)}
            onClick={() => onPick(hit)}
          >
            <span className={styles.picture}>
              {frameNumber === null ? <Icon /> : <Thumbnail frame={{ sessionId, frameNumber }} width={28} lazy />}
            </span>
            <span className={styles.excerpt}>
              {/* biome-ignore lint/suspicious/noArrayIndexKey: the parts of a text never move */}
              {excerpt.map(({ text, match }, part) => (match ? <mark key={part}>{text}</mark> : text))}
            </span>
            <span className={styles.kind}>
              <Icon />
              {label}
            </span>
            <small className="truncate">
              {frameNumber === null ? sessionName : `${sessionName} · frame ${frameNumber}`}
            </small>
          </div>
        );
      })}
    </div>
  );
}
