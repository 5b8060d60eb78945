import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Search } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { orpc } from '../engine/api.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { TextInput } from '../ui/Input.tsx';
import { Kbd } from '../ui/Kbd.tsx';
import { paths } from '../ui/paths.ts';
import { showLogAt } from '../viewer/panels.ts';
import styles from './SearchBox.module.css';
import { type SearchHit, SearchResults } from './SearchResults.tsx';

const TYPING_PAUSE = 120;
/** The query travels in an address, which has a limit. */
const LONGEST_QUERY = 500;

export function SearchBox(): ReactNode {
  const [, navigate] = useLocation();
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [query, setQuery] = useState('');
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  useEffect(() => {
    const timer = setTimeout(setQuery, TYPING_PAUSE, text.trim().toWellFormed());
    return () => clearTimeout(timer);
  }, [text]);
  useHotkeys('Everywhere', [{ keys: ['Mod+k', '/'], label: 'Search', run: () => field.current?.select() }]);

  const enabled = open && query !== '';
  const search = useQuery(
    orpc.library.search.queryOptions({ input: { query }, enabled, placeholderData: keepPreviousData, gcTime: 0 }),
  );
  const hits = enabled ? (search.data ?? []) : [];
  const settled = query === text.trim().toWellFormed() && !search.isFetching;

  const go = ({ kind, sessionId, frameNumber, timestamp }: SearchHit): void => {
    if (kind === 'log' && timestamp) showLogAt(Date.parse(timestamp));
    field.current?.blur();
    navigate(paths.session(sessionId, frameNumber ?? undefined));
  };
  // Enter may come before the results for what was typed, and then waits for them.
  const [entered, setEntered] = useState(false);
  useEffect(() => {
    if (!entered || !settled) return;
    setEntered(false);
    if (hits[active]) go(hits[active]);
  });
  const press = (event: KeyboardEvent): void => {
    if (event.key === 'ArrowDown') setActive((active + 1) % Math.max(1, hits.length));
    else if (event.key === 'ArrowUp') setActive(active > 0 ? active - 1 : Math.max(0, hits.length - 1));
    else if (event.key === 'Escape') field.current?.blur();
    else if (event.key === 'Enter' && !event.nativeEvent.isComposing) setEntered(true);
    else return;
    event.preventDefault();
  };

  return (
    <Popover.Root open={open}>
      <Popover.Anchor>
        <TextInput
          ref={field}
          role="combobox"
          aria-label="Search"
          aria-autocomplete="list"
          aria-expanded={hits.length > 0}
          aria-controls={hits.length > 0 ? id : undefined}
          aria-activedescendant={hits[active] && `${id}-${active}`}
          icon={Search}
          suffix={!open && !text && <Kbd keys="Mod+k" />}
          placeholder="Search"
          maxLength={LONGEST_QUERY}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setActive(0);
            setEntered(false);
          }}
          onFocus={() => setOpen(true)}
          onBlur={() => setOpen(false)}
          onKeyDown={press}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          className={styles.results}
          aria-label="Search results"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          // The focus stays in the field throughout.
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
        >
          {hits.length > 0 ? (
            <SearchResults id={id} hits={hits} active={active} onPoint={setActive} onPick={go} />
          ) : (
            <p role="status" className={styles.message}>
              {!enabled || !settled
                ? 'Search session names, notes, tags, apps and log lines.'
                : (search.error?.message ?? `Nothing matches “${query}”. Try fewer or shorter words.`)}
            </p>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
