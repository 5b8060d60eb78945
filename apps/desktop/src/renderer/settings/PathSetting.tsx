import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { usePlatform } from '../platform/platform.ts';
import { Button } from '../ui/Button.tsx';
import { Field } from '../ui/Field.tsx';
import { TextInput } from '../ui/Input.tsx';
import styles from './SettingsView.module.css';
import { saveSettings } from './save-settings.ts';

interface PathSettingProps {
  setting: 'libraryDirectory' | 'adbPath';
  kind: 'folder' | 'file';
  label: string;
  help: string;
  value: string | null;
  /** What applies while the setting is empty. */
  placeholder: string;
}

/** Saves on Enter or on leaving the box. A refused path stays in it, to be mended. */
export function PathSetting({ setting, kind, label, help, value, placeholder }: PathSettingProps): ReactNode {
  const { pickPath } = usePlatform();
  const [draft, setDraft] = useState<string | null>(null);
  const save = useMutation({
    mutationFn: (path: string) => saveSettings({ [setting]: path.trim() || null }),
    onMutate: setDraft,
    onSuccess: (_, saved) => setDraft((typed) => (typed === saved ? null : typed)),
    // The error shows under the box, in place of the usual toast.
    onError: () => {},
  });
  const saveDraft = (): void => void (draft !== null && save.mutate(draft));

  async function browse(): Promise<void> {
    const path = await pickPath({ kind, title: label, defaultPath: value ?? undefined });
    if (path) save.mutate(path);
  }

  return (
    <Field label={label} help={help} error={save.error?.message}>
      <div className={styles.path}>
        <TextInput
          value={draft ?? value ?? ''}
          placeholder={placeholder}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={() => draft !== save.variables && saveDraft()}
          onKeyDown={(event) => event.key === 'Enter' && saveDraft()}
        />
        <Button aria-label={`Browse for the ${label}`} onClick={browse}>
          Browse…
        </Button>
        {value !== null && (
          <Button variant="ghost" aria-label={`Reset the ${label}`} onClick={() => save.mutate('')}>
            Reset
          </Button>
        )}
      </div>
    </Field>
  );
}
