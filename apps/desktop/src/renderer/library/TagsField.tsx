import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSessions } from '../engine/queries.ts';
import { Button } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { TextInput } from '../ui/Input.tsx';
import styles from './LibraryView.module.css';
import { tagsIn } from './session-query.ts';
import { parseTags, tagsProblem } from './tag-text.ts';

const MOST_OFFERED = 8;

/** Tags as text, with the library's other tags a click away. */
export function TagsField({
  text,
  autoFocus,
  onChange,
}: {
  text: string;
  autoFocus?: boolean;
  onChange(text: string): void;
}): ReactNode {
  const tags = parseTags(text);
  const offered = tagsIn(useSessions().data ?? []).filter((tag) => !tags.includes(tag));
  return (
    <Field label="Tags" error={tagsProblem(tags)}>
      <TextInput
        value={text}
        autoFocus={autoFocus}
        onFocus={({ target }) => target.setSelectionRange(text.length, text.length)}
        placeholder="With commas between them"
        onChange={({ target }) => onChange(target.value)}
      />
      {offered.length > 0 && (
        <div className={styles.offeredTags}>
          {offered.slice(0, MOST_OFFERED).map((tag) => (
            <Button
              key={tag}
              size="small"
              variant="ghost"
              icon={Plus}
              onClick={() => onChange([...tags, tag].join(', '))}
            >
              {tag}
            </Button>
          ))}
        </div>
      )}
    </Field>
  );
}
