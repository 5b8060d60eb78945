import { type Problem, toFramecapError } from '@framecap/shared/errors';
import { type CheckedOptions, checkOptions } from '@framecap/shared/options/check-options';
import { readOptionsText } from '@framecap/shared/options/options-file';
import { describeProblem } from '@framecap/shared/options/problems';
import { type ReactNode, useState } from 'react';
import { TextArea } from '../ui/Input.tsx';
import { Notice } from '../ui/Notice.tsx';
import styles from './OptionsView.module.css';
import { optionsText, sameOptions } from './state/draft.ts';
import { useEditor } from './state/use-options.ts';

/** The options as a file. Text that is valid applies at once; any other changes nothing. */
export function JsonEditor(): ReactNode {
  const { draft, replace, problems: draftProblems } = useEditor();
  const [typed, setTyped] = useState<{ text: string; checked: CheckedOptions; over: unknown } | null>(null);
  // A preset, a drag or an undo replaces what was typed.
  const current = typed && sameOptions(typed.over, draft) ? typed : null;
  const problems = current && !current.checked.ok ? current.checked.problems : draftProblems;
  const type = (text: string): void => {
    const checked = checkRead(() => readOptionsText(text));
    setTyped({ text, checked, over: checked.ok ? checked.options : draft });
    if (checked.ok) replace(checked.options);
  };
  return (
    <div className={styles.json}>
      <TextArea
        aria-label="Options as JSON"
        aria-invalid={problems.length > 0 || undefined}
        spellCheck={false}
        value={current?.text ?? optionsText(draft)}
        onChange={({ target }) => type(target.value)}
      />
      {problems.length > 0 ? (
        <Notice tone="danger" title="Not applied">
          <ProblemList problems={problems} />
        </Notice>
      ) : (
        <p className="muted">
          Only what differs from the defaults. Comments and JavaScript object literals can be pasted too.
        </p>
      )}
      {current?.checked.ok && current.checked.notes.map((note) => <Notice key={note}>{note}</Notice>)}
    </div>
  );
}

/** Faults in reading and faults in the options, reported alike. */
export function checkRead(read: () => unknown): CheckedOptions {
  try {
    return checkOptions(read());
  } catch (error) {
    const { message, details } = toFramecapError(error);
    return { ok: false, problems: details.problems ?? [{ path: '', message }] };
  }
}

export function ProblemList({ problems }: { problems: Problem[] }): ReactNode {
  return (
    <ul className={styles.problems}>
      {problems.map(describeProblem).map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}
