import { frameFileName } from '@framecap/shared/options/file-naming';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/Badge.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { formatCount } from '../../ui/format.ts';
import styles from '../fields/fields.module.css';
import { OptionField, type ScalarPath, scalarPaths } from '../fields/OptionField.tsx';
import { RegionField } from '../fields/RegionField.tsx';
import { DEFAULT_OPTIONS, sameOptions, valueAt } from '../state/draft.ts';
import type { PipelinePreview } from '../state/pipeline-preview.ts';
import { useEditor } from '../state/use-options.ts';
import { BASIC_PATHS, BasicFields } from './BasicFields.tsx';
import { OverlayFields } from './OverlayFields.tsx';

interface Section {
  title: string;
  /** Its plain fields. */
  paths: ScalarPath[];
  /** The other options that `Extra` edits or that belong to it. */
  others?: string[];
  Extra?(props: { preview: PipelinePreview | undefined }): ReactNode;
}

const beyondBasics = (prefix: string): ScalarPath[] => scalarPaths(prefix).filter((path) => !BASIC_PATHS.has(path));
const naming = scalarPaths('storage.fileNaming.');

const SECTIONS: Section[] = [
  { title: 'Basics', paths: [], others: [...BASIC_PATHS, 'capture.keepAwake'], Extra: Basics },
  {
    title: 'Area and size',
    paths: beyondBasics('image.'),
    others: ['image.region'],
    Extra: ({ preview }) => <RegionField kind="captured" screen={preview?.screen} />,
  },
  {
    title: 'Change detection',
    paths: beyondBasics('capture.changeDetection.'),
    others: ['capture.changeDetection.detectionRegion', 'capture.changeDetection.ignoreRegions'],
    Extra: DetectionRegions,
  },
  { title: 'Overlays', paths: [], others: ['overlays'], Extra: OverlayFields },
  { title: 'File names', paths: naming, others: ['storage.fileNaming'], Extra: ExampleName },
  { title: 'Storage on the phone', paths: scalarPaths('storage.').filter((path) => !naming.includes(path)) },
  { title: 'Notification', paths: scalarPaths('notification.') },
  { title: 'Performance', paths: scalarPaths('performance.') },
];

interface SectionsProps {
  preview: PipelinePreview | undefined;
  /** Titles. */
  open: string[];
  onOpenChange(title: string, open: boolean): void;
}

export function Sections({ preview, open, onOpenChange }: SectionsProps): ReactNode {
  const { draft, hasProblemIn } = useEditor();
  return SECTIONS.map(({ title, paths, others = [], Extra }) => {
    const all = [...paths, ...others];
    const changed = all.some((path) => !sameOptions(valueAt(draft, path), valueAt(DEFAULT_OPTIONS, path)));
    const note = title === 'Overlays' ? formatCount(draft.overlays.length) : 'Changed';
    return (
      <Disclosure
        key={title}
        title={title}
        summary={all.some(hasProblemIn) ? <Badge tone="danger">Has a problem</Badge> : changed && note}
        open={open.includes(title)}
        onOpenChange={(isOpen) => onOpenChange(title, isOpen)}
      >
        {paths.map((path) => (
          <OptionField key={path} path={path} />
        ))}
        {Extra && <Extra preview={preview} />}
      </Disclosure>
    );
  });
}

function Basics(): ReactNode {
  return (
    <>
      <BasicFields />
      <OptionField path="capture.keepAwake" />
    </>
  );
}

function DetectionRegions({ preview }: Pick<SectionsProps, 'preview'>): ReactNode {
  const { mode } = useEditor().draft.capture;
  return (
    <>
      <RegionField kind="watched" screen={preview?.screen} />
      <RegionField kind="ignored" screen={preview?.screen} />
      {mode === 'interval' && <p className={styles.note}>These apply once the mode is “On change”.</p>}
    </>
  );
}

function ExampleName(): ReactNode {
  const { lastValid, problemAt } = useEditor();
  const problem = problemAt('storage.fileNaming');
  const frame = { sessionId: '‹session›', frameNumber: 7, time: Date.now(), format: lastValid.image.format };
  return (
    <p className={styles.note} role={problem && 'alert'}>
      {problem ?? <code>{frameFileName(lastValid.storage.fileNaming, frame)}</code>}
    </p>
  );
}
