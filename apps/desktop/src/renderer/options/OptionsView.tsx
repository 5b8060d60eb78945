import { ArrowLeft, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { navigate } from 'wouter/use-hash-location';
import { useCaptures, useDevices } from '../engine/queries.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { LoadingState } from '../ui/EmptyState.tsx';
import { formatCount } from '../ui/format.ts';
import { useHotkeys } from '../ui/hotkeys.tsx';
import { paths } from '../ui/paths.ts';
import { Segmented } from '../ui/Toggles.tsx';
import { Toolbar, ViewHeader } from '../ui/View.tsx';
import { Canvas } from './canvas/Canvas.tsx';
import { FileButtons } from './FileButtons.tsx';
import { JsonEditor } from './JsonEditor.tsx';
import styles from './OptionsView.module.css';
import { PresetMenu } from './PresetMenu.tsx';
import { Sections } from './sections/Sections.tsx';
import { usePipelinePreview } from './state/pipeline-preview.ts';
import { OptionsContext, useEditor, useOptions } from './state/use-options.ts';

const FORMS = [
  { value: 'form', label: 'Form' },
  { value: 'json', label: 'JSON' },
] as const;

export function OptionsView({ serial }: { serial: string }): ReactNode {
  const editor = useOptions(serial);
  if (!editor) return <LoadingState label="Loading the options…" />;
  return (
    <OptionsContext value={editor}>
      <Header />
      <Body />
    </OptionsContext>
  );
}

function Header(): ReactNode {
  const { serial, problems, history, undo } = useEditor();
  const model = useDevices().data?.find((device) => device.serial === serial)?.model ?? serial;
  const capturing = useCaptures().data?.some((capture) => capture.serial === serial);
  const leave = (): void => navigate(paths.phone(serial));
  useHotkeys('Options', [
    { keys: 'Mod+z', label: 'Undo', run: undo, enabled: history.length > 0 },
    { keys: 'Escape', label: 'Back to the capture', run: leave },
  ]);
  return (
    <ViewHeader
      title="Options"
      subtitle={capturing ? `For the next capture of ${model}; the running one keeps its own` : model}
      leading={<IconButton icon={ArrowLeft} label="Back to the capture" shortcut="Escape" onClick={leave} />}
    >
      {problems.length > 0 && <Badge tone="danger">{formatCount(problems.length, 'problem')}</Badge>}
      <IconButton icon={Undo2} label="Undo" shortcut="Mod+z" disabled={history.length === 0} onClick={undo} />
      <FileButtons />
      <Button variant="primary" className={styles.done} onClick={leave}>
        Done
      </Button>
    </ViewHeader>
  );
}

function Body(): ReactNode {
  const editor = useEditor();
  const state = usePipelinePreview(editor.serial, editor.lastValid);
  const [form, setForm] = useState<'form' | 'json'>('form');
  const [open, setOpen] = useState(['Basics']);
  const setSection = (title: string, isOpen: boolean): void =>
    setOpen([...open.filter((each) => each !== title), ...(isOpen ? [title] : [])]);
  return (
    <div className={styles.body}>
      <div className={styles.stage}>
        <Canvas state={state} onOverlayFocus={() => setSection('Overlays', true)} />
      </div>
      <aside className={styles.panel} aria-label="Options">
        <Toolbar className={styles.choosers}>
          <PresetMenu editor={editor} />
          <Segmented aria-label="Show as" options={FORMS} value={form} onChange={setForm} />
        </Toolbar>
        {form === 'json' ? (
          <JsonEditor />
        ) : (
          <div className={styles.sections}>
            <Sections preview={state.preview} open={open} onOpenChange={setSection} />
          </div>
        )}
      </aside>
    </div>
  );
}
