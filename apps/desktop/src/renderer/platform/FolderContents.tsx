import type { FolderListing } from '@framecap/shared/model/system';
import { File, Folder } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { LoadingState } from '../ui/EmptyState.tsx';
import { formatCount } from '../ui/format.ts';
import styles from './PathPicker.module.css';

interface FolderContentsProps {
  listing: FolderListing | undefined;
  selected: string | undefined;
  onOpen(path: string): void;
  onChoose(file: string): void;
}

export function FolderContents({ listing, selected, onOpen, onChoose }: FolderContentsProps): ReactNode {
  const list = useRef<HTMLElement>(null);
  if (!listing) {
    return (
      <div className={styles.browser}>
        <LoadingState label="Opening the folder…" />
      </div>
    );
  }
  return (
    <div className={styles.browser}>
      <nav className={styles.places} aria-label="Places">
        {listing.places.map(({ name, path }) => (
          <button key={path} type="button" aria-current={path === listing.path} onClick={() => onOpen(path)}>
            {name}
          </button>
        ))}
      </nav>
      <section ref={list} className={styles.entries} aria-label="Contents" tabIndex={-1} onKeyDown={stepWithArrows}>
        {listing.entries.map(({ name, path, kind }, index) => (
          <button
            key={path}
            type="button"
            tabIndex={index === 0 ? 0 : -1}
            aria-current={path === selected}
            onClick={(event) => {
              // The second half of a double click would land on a row of the folder that the first one opened.
              if (event.detail > 1) return path === selected ? onChoose(path) : undefined;
              if (kind === 'folder') list.current?.focus();
              onOpen(path);
            }}
          >
            {kind === 'folder' ? <Folder className={styles.folder} /> : <File />}
            <span className="truncate">{name}</span>
          </button>
        ))}
        {listing.entries.length === 0 && <p className="muted">Nothing to open in here.</p>}
        {listing.omitted > 0 && <p className="muted">And {formatCount(listing.omitted)} more. Type a path above.</p>}
      </section>
    </div>
  );
}

function stepWithArrows(event: KeyboardEvent<HTMLElement>): void {
  const rows = [...event.currentTarget.querySelectorAll('button')];
  const at = rows.indexOf(event.target as HTMLButtonElement);
  const next = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: rows.length - 1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  rows[next]?.focus();
}
