import { DEMO_SERIAL } from '@framecap/shared/model/device';
import { sessionNameSchema } from '@framecap/shared/model/session';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import { skipToken, useQuery } from '@tanstack/react-query';
import { SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { orpc } from '../../engine/api.ts';
import { AgentBuildNotice } from '../../onboarding/AgentBuildNotice.tsx';
import { PresetMenu } from '../../options/PresetMenu.tsx';
import { BASIC_PATHS, BasicFields } from '../../options/sections/BasicFields.tsx';
import { useSettled } from '../../options/state/pipeline-preview.ts';
import { summarise } from '../../options/state/summary.ts';
import { OptionsContext, type OptionsEditor, useOptions } from '../../options/state/use-options.ts';
import { Button } from '../../ui/Button.tsx';
import { Facts } from '../../ui/Facts.tsx';
import { Field } from '../../ui/Field.tsx';
import { formatCount } from '../../ui/format.ts';
import { Select, TextInput } from '../../ui/Input.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { paths } from '../../ui/paths.ts';
import { Switch } from '../../ui/Toggles.tsx';
import { startCapture, updateNextCapture, useNextCapture } from '../state/controls.ts';
import { useOutcome } from '../state/outcomes.ts';
import { isReady, type PhoneEntry } from '../state/phones.ts';
import { usePolls } from '../state/polls.ts';
import { AgentSection } from './AgentSection.tsx';
import { ChangePlot } from './ChangePlot.tsx';
import styles from './Panel.module.css';

const SOURCES = [
  { value: 'automatic', label: 'Automatic' },
  { value: 'screencap', label: 'Screencap' },
] as const;

export function SetupPanel({ phone }: { phone: PhoneEntry }): ReactNode {
  const { serial } = phone;
  const editor = useOptions(serial);
  const { name = '', source } = useNextCapture(serial);
  const isDemo = phone.device?.transport === 'demo';
  if (!editor) return <aside className={styles.panel} aria-label="Next capture" />;
  return (
    <aside className={styles.panel} aria-label="Next capture">
      <div className={styles.group}>
        <Field label="Session name">
          <TextInput
            placeholder="The phone and the time"
            maxLength={sessionNameSchema.maxLength ?? undefined}
            value={name}
            onChange={(event) => updateNextCapture(serial, { name: event.target.value })}
            onKeyDown={({ key, nativeEvent }) =>
              key === 'Enter' && !nativeEvent.isComposing && isReady(phone) && startCapture(serial)
            }
          />
        </Field>
        <PresetMenu editor={editor} />
      </div>
      <PlanNotices phone={phone} options={editor.lastValid} />
      <Options editor={editor} />
      <div className={styles.group}>
        <Field inline label="Record logcat" help="Shown beside each frame. Logs can hold private data.">
          <Switch checked={editor.logcat} onChange={editor.setLogcat} />
        </Field>
        {!isDemo && (
          <Field inline label="Source" help={source && 'Installs nothing, but is slower and needs the connection.'}>
            <Select
              options={SOURCES}
              value={source === 'screencap' ? source : 'automatic'}
              onChange={(value) => updateNextCapture(serial, { source: value === 'screencap' ? value : undefined })}
            />
          </Field>
        )}
      </div>
      {!isDemo && isReady(phone) && <AgentSection serial={serial} />}
    </aside>
  );
}

function Options({ editor }: { editor: OptionsEditor }): ReactNode {
  const polls = usePolls(useOutcome(editor.serial).stop?.sessionId);
  const { mode, changeDetection } = editor.lastValid.capture;
  const { Mode: _mode, Image: _image, Limit: _limit, ...further } = summarise(editor.lastValid);
  const elsewhere = editor.problems.filter(({ path }) => !BASIC_PATHS.has(path));
  return (
    <div className={styles.group}>
      <OptionsContext value={editor}>
        <BasicFields brief />
      </OptionsContext>
      {mode === 'change-detection' && polls.length > 0 && (
        <ChangePlot title="End of the last capture" polls={polls} threshold={changeDetection.threshold} />
      )}
      {Object.values(further).some(Boolean) && <Facts facts={further} />}
      {elsewhere.length > 0 && (
        <Notice tone="danger">Fix {formatCount(elsewhere.length, 'problem')} in the other options.</Notice>
      )}
      <Button icon={SlidersHorizontal} onClick={() => navigate(paths.options(editor.serial))}>
        All options, regions and overlays
      </Button>
    </div>
  );
}

function PlanNotices({ phone, options }: { phone: PhoneEntry; options: CaptureOptions }): ReactNode {
  const input = { serial: phone.serial, source: useNextCapture(phone.serial).source, options: useSettled(options) };
  const plan = useQuery(
    orpc.captures.plan.queryOptions({
      input: isReady(phone) ? input : skipToken,
      placeholderData: (last) => last,
      gcTime: 0,
    }),
  );
  return (
    <div className={styles.group}>
      {phone.serial !== DEMO_SERIAL && <AgentBuildNotice />}
      {plan.error && <Notice tone="warning">{plan.error.message}</Notice>}
      {plan.data?.notices.map((notice) => (
        <Notice key={notice}>{notice}</Notice>
      ))}
    </div>
  );
}
