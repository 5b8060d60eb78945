import type { Problem } from '@framecap/shared/errors';
import { checkOptions } from '@framecap/shared/options/check-options';
import type { CaptureOptions } from '@framecap/shared/options/schema';
import { api, orpc, queryClient } from '../../engine/api.ts';
import { createStore } from '../../ui/store.ts';
import { toastError } from '../../ui/toast.tsx';
import { DEFAULT_OPTIONS, withoutDefaults } from './draft.ts';

/** A phone's options as they are being edited. */
export interface Setup {
  /** Shaped like options, but a field may be missing or hold whatever was typed. */
  draft: CaptureOptions;
  problems: Problem[];
  lastValid: CaptureOptions;
  logcat: boolean;
  /** Earlier drafts, the latest last. */
  history: CaptureOptions[];
}

const SAVE_DELAY = 400;
/** Edits that follow each other more closely than this are undone together. */
const SAME_EDIT = 600;
const HISTORY_KEPT = 50;

/** By `phoneIdOf`. */
export const setups = createStore<ReadonlyMap<string, Setup>>(new Map());
const edited = new Set<string>();
const phoneIds = new Map<string, string>();
let saveTimer: ReturnType<typeof setTimeout> | undefined;
let lastEditAt = 0;

/** A serial changes with the transport, and over Wi-Fi with each connection. An unplugged phone keeps its last id. */
export function phoneIdOf(serial: string): string {
  const device = queryClient.getQueryData(orpc.devices.list.queryKey())?.find((each) => each.serial === serial);
  if (device) phoneIds.set(serial, device.hardwareId);
  return phoneIds.get(serial) ?? serial;
}

/** Gives a phone the options that it had last time, or else the default preset. */
export async function loadSetup(serial: string): Promise<Setup> {
  const [settings, presets] = await Promise.all([
    queryClient.ensureQueryData(orpc.system.settings.queryOptions()),
    queryClient.ensureQueryData(orpc.options.presets.queryOptions()),
    queryClient.ensureQueryData(orpc.devices.list.queryOptions()),
  ]);
  const id = phoneIdOf(serial);
  const known = setups.get().get(id);
  if (known && edited.has(id)) return known;
  const remembered = Object.hasOwn(settings.phones, id) ? settings.phones[id] : undefined;
  const checked = checkOptions((remembered ?? presets.find(({ name }) => name === settings.defaultPreset))?.options);
  const options = checked.ok ? checked.options : DEFAULT_OPTIONS;
  return put(id, {
    draft: options,
    problems: [],
    lastValid: options,
    logcat: remembered?.logcat ?? false,
    history: [],
  });
}

export async function setupOf(serial: string): Promise<{ options: unknown; logcat: boolean }> {
  const { draft, logcat } = await loadSetup(serial);
  return { options: draft, logcat };
}

export function editDraft(
  serial: string,
  edit: (draft: CaptureOptions) => CaptureOptions,
  { alone = false } = {},
): void {
  const joined = !alone && performance.now() - lastEditAt < SAME_EDIT;
  lastEditAt = alone ? 0 : performance.now();
  change(serial, ({ draft, history }) => ({
    draft: edit(draft),
    history: joined && history.length > 0 ? history : [...history.slice(1 - HISTORY_KEPT), draft],
  }));
}

export function undoEdit(serial: string): void {
  lastEditAt = 0;
  change(serial, ({ draft, history }) => ({ draft: history.at(-1) ?? draft, history: history.slice(0, -1) }));
}

export function setLogcat(serial: string, logcat: boolean): void {
  change(serial, () => ({ logcat }));
}

function change(serial: string, changes: (setup: Setup) => Partial<Setup>): void {
  const id = phoneIdOf(serial);
  const before = setups.get().get(id);
  if (!before) return;
  const after = { ...before, ...changes(before) };
  const checked = checkOptions(after.draft);
  put(
    id,
    checked.ok ? { ...after, problems: [], lastValid: checked.options } : { ...after, problems: checked.problems },
  );
  edited.add(id);
  clearTimeout(saveTimer);
  saveTimer = setTimeout(() => save().catch(toastError), SAVE_DELAY);
}

function put(id: string, setup: Setup): Setup {
  setups.set(new Map(setups.get()).set(id, setup));
  return setup;
}

async function save(): Promise<void> {
  const { phones } = await api.system.settings();
  const changed = [...setups.get()].filter(([id]) => edited.has(id));
  const entries = changed.map(([id, { lastValid, logcat }]) => [id, { options: withoutDefaults(lastValid), logcat }]);
  await api.system.updateSettings({ phones: { ...phones, ...Object.fromEntries(entries) } });
}
