import type { Session } from '@framecap/shared/model/session';
import { CalendarDays, ListFilter } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { formatDate } from '../ui/format.ts';
import { Select, TextInput } from '../ui/Input.tsx';
import { Popover } from '../ui/Popover.tsx';
import { createStore, useStore } from '../ui/store.ts';
import styles from './LibraryView.module.css';
import { EVERY_SESSION, phonesIn, type SessionQuery, type SessionSort, SORTS, tagsIn } from './session-query.ts';

/** Kept outside the view, so that they hold while a session is open. */
export const sessionQuery = createStore(EVERY_SESSION);
export const sessionSort = createStore<SessionSort>('newest');

const SORT_CHOICES = Object.entries(SORTS).map(([value, { label }]) => ({ value: value as SessionSort, label }));

function describeDays({ from, to }: SessionQuery): string {
  const day = (date: string): string => (Number.isNaN(Date.parse(`${date}T00:00`)) ? '…' : formatDate(`${date}T00:00`));
  if (!from && !to) return 'Any date';
  return from === to ? day(from) : `${day(from)} – ${day(to)}`;
}

export function SessionFilters({ sessions }: { sessions: Session[] }): ReactNode {
  const query = useStore(sessionQuery);
  const sort = useStore(sessionSort);
  const change = (parts: Partial<SessionQuery>): void => sessionQuery.set({ ...query, ...parts });
  const tags = tagsIn(sessions).map((tag) => ({ value: tag, label: tag }));
  return (
    <>
      <TextInput
        className={styles.words}
        icon={ListFilter}
        aria-label="Filter sessions"
        placeholder="Filter by name, tag or note"
        value={query.text}
        onChange={({ target }) => change({ text: target.value })}
      />
      <Select
        className={styles.choice}
        aria-label="Phone"
        value={query.phone}
        options={[{ value: '', label: 'Any phone' }, ...phonesIn(sessions)]}
        onChange={(phone) => change({ phone })}
      />
      {tags.length > 0 && (
        <Select
          className={styles.choice}
          aria-label="Tag"
          value={query.tag}
          options={[{ value: '', label: 'Any tag' }, ...tags]}
          onChange={(tag) => change({ tag })}
        />
      )}
      <Popover
        label="Dates"
        align="start"
        trigger={
          <Button icon={CalendarDays} className={styles.dates}>
            {describeDays(query)}
          </Button>
        }
      >
        <div className={styles.days}>
          <Field label="From">
            <TextInput type="date" value={query.from} onChange={({ target }) => change({ from: target.value })} />
          </Field>
          <Field label="To">
            <TextInput type="date" value={query.to} onChange={({ target }) => change({ to: target.value })} />
          </Field>
        </div>
      </Popover>
      {Object.values(query).some(Boolean) && (
        <Button variant="ghost" onClick={() => sessionQuery.set(EVERY_SESSION)}>
          Clear
        </Button>
      )}
      <Select
        className={styles.sort}
        aria-label="Order"
        value={sort}
        options={SORT_CHOICES}
        onChange={sessionSort.set}
      />
    </>
  );
}
