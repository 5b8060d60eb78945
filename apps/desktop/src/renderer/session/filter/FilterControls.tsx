import type { FrameFilter } from '@framecap/shared/model/frame';
import { CopyMinus, ListFilter, MessageSquareText, Star } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { Field } from '../../ui/Field.tsx';
import { useHotkeys } from '../../ui/hotkeys.tsx';
import { Select, TextInput } from '../../ui/Input.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { Tooltip } from '../../ui/Tooltip.tsx';
import type { TimelineData } from '../timeline/timeline-data.ts';
import styles from './FilterControls.module.css';
import { changedFilter, fromLocalField, toLocalField } from './frame-filter.ts';

interface FilterControlsProps {
  filter: FrameFilter;
  timeline: TimelineData | undefined;
  onChange(filter: FrameFilter): void;
}

const SWITCHES = [
  { part: 'distinct', icon: CopyMinus, label: 'Hide duplicates', help: 'Show each distinct screen once', keys: 'd' },
  { part: 'starred', icon: Star, label: 'Starred', help: 'Show only starred frames', keys: 'Shift+s' },
  { part: 'noted', icon: MessageSquareText, label: 'Noted', help: 'Show only frames with a note', keys: 'Shift+n' },
] as const;

const LEAST_CHANGES = [
  { value: '', label: 'Any' },
  ...[0.1, 1, 2, 5, 10, 25, 50].map((percent) => ({ value: String(percent), label: `${percent}% of the screen` })),
];

export function FilterControls({ filter, timeline, onChange }: FilterControlsProps): ReactNode {
  const change = (parts: FrameFilter): void => onChange(changedFilter(filter, parts));
  const flip = (part: (typeof SWITCHES)[number]['part']): void => change({ [part]: filter[part] ? undefined : true });
  useHotkeys(
    'Filters',
    SWITCHES.map(({ part, help, keys }) => ({ keys, label: help, once: true, run: () => flip(part) })),
  );

  const apps = [...new Set(timeline?.apps.flatMap(({ app }) => app ?? []))].sort();
  const foldedCount = [filter.app, filter.minChange, filter.from ?? filter.to].filter(Boolean).length;
  const more = (
    <Button variant="ghost" icon={ListFilter}>
      More filters
      {foldedCount > 0 && <Badge tone="accent">{foldedCount}</Badge>}
    </Button>
  );
  return (
    <>
      {SWITCHES.map(({ part, icon, label, help, keys }) => (
        <Tooltip key={part} label={help} shortcut={keys}>
          <Button variant="ghost" icon={icon} aria-pressed={filter[part] === true} onClick={() => flip(part)}>
            {label}
          </Button>
        </Tooltip>
      ))}
      <Popover label="More filters" align="start" trigger={more}>
        <div className={styles.fields}>
          <Field label="App">
            <Select
              value={filter.app ?? ''}
              options={[{ value: '', label: 'Any' }, ...apps.map((app) => ({ value: app, label: app }))]}
              onChange={(app) => change({ app: app || undefined })}
            />
          </Field>
          <Field label="Least change" help="Against the frame before.">
            <Select
              value={String(filter.minChange ?? '')}
              options={LEAST_CHANGES}
              onChange={(percent) => change({ minChange: percent ? Number(percent) : undefined })}
            />
          </Field>
          {(['from', 'to'] as const).map((end) => {
            const shown = filter[end] ?? timeline?.[end];
            const help = end === 'to' && 'Or hold Shift and drag over the timeline.';
            return (
              <Field key={end} label={end === 'from' ? 'From' : 'To'} help={help}>
                <TextInput
                  type="datetime-local"
                  step={1}
                  defaultValue={shown && toLocalField(shown)}
                  onChange={({ target }) => change({ [end]: fromLocalField(target.value, end) })}
                />
              </Field>
            );
          })}
        </div>
      </Popover>
    </>
  );
}
