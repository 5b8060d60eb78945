import { sessionNameSchema } from '@framecap/shared/model/session';
import { checkOptions, parseOptions } from '@framecap/shared/options/check-options';
import { useMutation, useQuery } from '@tanstack/react-query';
import { ChevronDown, Save, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { api, orpc } from '../engine/api.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field } from '../ui/Field.tsx';
import { TextInput } from '../ui/Input.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { toast, toastError } from '../ui/toast.tsx';
import styles from './PresetMenu.module.css';
import { sameOptions, withoutDefaults } from './state/draft.ts';
import { summarise } from './state/summary.ts';
import type { OptionsEditor } from './state/use-options.ts';

const DEFAULTS = { name: 'Default', description: 'A JPEG each second', builtIn: true, options: {} };

export function PresetMenu({ editor }: { editor: OptionsEditor }): ReactNode {
  const [saving, setSaving] = useState(false);
  const listed = useQuery(orpc.options.presets.queryOptions()).data;
  const presets = useMemo(
    () => [DEFAULTS, ...(listed ?? [])].map((preset) => ({ ...preset, checked: checkOptions(preset.options) })),
    [listed],
  );
  const valid = editor.problems.length === 0;
  const current = presets.findLast(
    ({ checked }) => valid && checked.ok && sameOptions(checked.options, editor.lastValid),
  );

  const choose = (name: string, options: unknown): void => {
    try {
      editor.replace(parseOptions(options));
      if (!current) toast(`${name} replaced your options`, { action: { label: 'Undo', run: editor.undo } });
    } catch (error) {
      toastError(error);
    }
  };
  return (
    <>
      <Menu
        align="start"
        trigger={
          <Button className={styles.trigger}>
            <span className="muted">Preset</span> <span className="truncate">{current?.name ?? 'Custom'}</span>
            <ChevronDown />
          </Button>
        }
      >
        {presets.map((preset) => (
          <MenuItem
            key={`${preset.builtIn} ${preset.name}`}
            checked={preset === current}
            onSelect={() => choose(preset.name, preset.options)}
          >
            {preset.name}
            <small className={styles.description}>
              {preset.builtIn || !preset.checked.ok ? preset.description : summarise(preset.checked.options).Mode}
            </small>
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={Save} disabled={!valid} onSelect={() => setSaving(true)}>
          Save as a preset…
        </MenuItem>
        {current && !current.builtIn && (
          <MenuItem icon={Trash2} danger onSelect={() => deletePreset(current).catch(toastError)}>
            Delete “{current.name}”
          </MenuItem>
        )}
      </Menu>
      {saving && (
        <SaveDialog presets={presets} options={withoutDefaults(editor.lastValid)} onClose={() => setSaving(false)} />
      )}
    </>
  );
}

async function deletePreset({ name, options }: { name: string; options: unknown }): Promise<void> {
  await api.options.deletePreset({ name });
  const run = (): unknown => api.options.savePreset({ name, options }).catch(toastError);
  toast(`Deleted the preset “${name}”`, { action: { label: 'Undo', run } });
}

interface SaveDialogProps {
  presets: { name: string; builtIn: boolean }[];
  options: unknown;
  onClose(): void;
}

function SaveDialog({ presets, options, onClose }: SaveDialogProps): ReactNode {
  const [name, setName] = useState('');
  const save = useMutation(orpc.options.savePreset.mutationOptions({ onSuccess: onClose }));
  const taken = presets.find((preset) => preset.name.toLowerCase() === name.trim().toLowerCase());
  return (
    <Dialog
      size="small"
      title="Save as a preset"
      onClose={onClose}
      onSubmit={() => save.mutate({ name, options })}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={save.isPending} disabled={!name.trim() || taken?.builtIn}>
            {taken && !taken.builtIn ? 'Replace' : 'Save'}
          </Button>
        </>
      }
    >
      <Field
        label="Name"
        help={taken ? 'You have a preset of this name, which this would replace.' : 'Every phone can use it.'}
        error={taken?.builtIn ? 'A built-in preset has this name. Choose another.' : null}
      >
        <TextInput
          maxLength={sessionNameSchema.maxLength ?? undefined}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      </Field>
    </Dialog>
  );
}
