import type { CaptureOptions } from '@framecap/shared/options/schema';
import type { ReactNode } from 'react';
import { OptionField, type ScalarPath } from '../fields/OptionField.tsx';
import { useEditor } from '../state/use-options.ts';

const always = (): boolean => true;
const onChange = ({ capture }: CaptureOptions): boolean => capture.mode === 'change-detection';

/** The options that most captures need, and when each applies. */
const BASICS: [ScalarPath, (draft: CaptureOptions) => boolean][] = [
  ['capture.mode', always],
  ['capture.interval', (draft) => !onChange(draft)],
  ['capture.changeDetection.threshold', onChange],
  ['capture.changeDetection.minInterval', onChange],
  ['image.format', always],
  ['image.quality', ({ image }) => image.format === 'jpeg'],
  ['capture.limit.frames', always],
  ['capture.limit.duration', always],
];

export const BASIC_PATHS: ReadonlySet<string> = new Set(BASICS.map(([path]) => path));

export function BasicFields({ brief = false }: { brief?: boolean }): ReactNode {
  const { draft } = useEditor();
  return BASICS.map(([path, applies]) => <OptionField key={path} path={path} when={applies(draft)} brief={brief} />);
}
