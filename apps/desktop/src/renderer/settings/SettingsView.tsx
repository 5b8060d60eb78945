import type { Settings } from '@framecap/shared/model/settings';
import { useQuery } from '@tanstack/react-query';
import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { orpc } from '../engine/api.ts';
import { useSettings } from '../engine/queries.ts';
import { ErrorState, LoadingState } from '../ui/EmptyState.tsx';
import { Field } from '../ui/Field.tsx';
import { Select } from '../ui/Input.tsx';
import { Card, Page } from '../ui/Page.tsx';
import { Segmented, Switch } from '../ui/Toggles.tsx';
import { toastError } from '../ui/toast.tsx';
import { ViewHeader } from '../ui/View.tsx';
import { LibrarySettings } from './LibrarySettings.tsx';
import { PathSetting } from './PathSetting.tsx';
import { saveSettings } from './save-settings.ts';

const THEMES = [
  { value: 'system', label: 'System', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
] as const;

const save = (changes: Partial<Settings>): void => void saveSettings(changes).catch(toastError);

export function SettingsView(): ReactNode {
  const { data: settings, error, refetch } = useSettings();
  return (
    <>
      <ViewHeader title="Settings" subtitle="Changes are saved as you make them" />
      {settings ? (
        <SettingsForm settings={settings} />
      ) : error ? (
        <ErrorState title="The settings could not be read" error={error} onRetry={refetch} />
      ) : (
        <LoadingState label="Reading the settings…" />
      )}
    </>
  );
}

function SettingsForm({ settings }: { settings: Settings }): ReactNode {
  const presets = useQuery(orpc.options.presets.queryOptions()).data ?? [];
  const preset = presets.find(({ name }) => name === settings.defaultPreset);
  return (
    <Page>
      <Card title="Appearance">
        <Field inline label="Theme">
          <Segmented value={settings.theme} options={THEMES} onChange={(theme) => save({ theme })} />
        </Field>
      </Card>
      <Card title="Capture">
        <Field inline label="Default preset" help="The options that a phone starts with, until you change them.">
          <Select
            value={preset?.name ?? ''}
            options={[{ value: '', label: 'None' }, ...presets.map(({ name }) => ({ value: name, label: name }))]}
            onChange={(name) => save({ defaultPreset: name || null })}
          />
        </Field>
        <Field
          inline
          label="Start without a tap on the phone"
          help="For lab phones and CI. Framecap grants screen capture over adb, and takes it back afterwards. The phone still shows its notification."
        >
          <Switch checked={settings.unattended} onChange={(unattended) => save({ unattended })} />
        </Field>
      </Card>
      <LibrarySettings chosen={settings.libraryDirectory} />
      <Card title="Android tools">
        <PathSetting
          setting="adbPath"
          kind="file"
          label="adb program"
          help="Left empty, it is looked for in ANDROID_HOME, on the PATH and in the usual SDK folders."
          value={settings.adbPath}
          placeholder="Found automatically"
        />
      </Card>
    </Page>
  );
}
