import type { CaptureOptions } from '@framecap/shared/options/schema';
import { createContext, use, useEffect } from 'react';
import { useDevices } from '../../engine/queries.ts';
import { useStore } from '../../ui/store.ts';
import { toastError } from '../../ui/toast.tsx';
import { withValue } from './draft.ts';
import { editDraft, loadSetup, phoneIdOf, type Setup, setLogcat, setups, undoEdit } from './setups.ts';

export interface OptionsEditor extends Setup {
  serial: string;
  set(path: string, value: unknown): void;
  replace(options: CaptureOptions): void;
  undo(): void;
  setLogcat(logcat: boolean): void;
  problemAt(path: string): string | undefined;
  /** At the path, or anywhere under it. */
  hasProblemIn(path: string): boolean;
}

/** Undefined until the phone's remembered options are known. */
export function useOptions(serial: string): OptionsEditor | undefined {
  // Who is behind a serial is known only once the phone is ready.
  useDevices();
  const id = phoneIdOf(serial);
  const setup = useStore(setups).get(id);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another id behind the same serial has other options
  useEffect(() => {
    loadSetup(serial).catch(toastError);
  }, [serial, id]);
  return (
    setup && {
      ...setup,
      serial,
      set: (path, value) => editDraft(serial, (draft) => withValue(draft, path, value)),
      replace: (options) => editDraft(serial, () => options, { alone: true }),
      undo: () => undoEdit(serial),
      setLogcat: (logcat) => setLogcat(serial, logcat),
      hasProblemIn: (path) => setup.problems.some((problem) => `${problem.path}.`.startsWith(`${path}.`)),
      // The advice about quotes is for files; a field has none.
      problemAt: (path) =>
        setup.problems.find((problem) => problem.path === path)?.message.replace(', without quotes', ''),
    }
  );
}

export const OptionsContext = createContext<OptionsEditor | null>(null);

export function useEditor(): OptionsEditor {
  const editor = use(OptionsContext);
  if (!editor) throw new Error('An option field needs an OptionsContext above it.');
  return editor;
}
