import { createContext, type ReactNode, type RefObject, use, useEffect, useId, useLayoutEffect, useRef } from 'react';
import { matchesShortcut } from './shortcut.ts';

export interface Hotkey {
  /** Such as `s`, `Space`, `Shift+ArrowLeft` or `Mod+a`. */
  keys: string | string[];
  /** What the `?` dialog says of it. */
  label: string;
  /** Leave it out to list a key that an element handles itself. */
  run?(event: KeyboardEvent): void;
  enabled?: boolean;
  /** Holding the key does not run it again. */
  once?: boolean;
  /** It also works under a `HotkeyLayer`. */
  everywhere?: boolean;
}

interface Registration {
  group: string;
  layer: string | undefined;
  hotkeys: RefObject<Hotkey[]>;
}

const TAKES_KEYS = 'input:not([type=checkbox]), textarea, select, [role=menu], [role=listbox]';
const TAKES_ENTER = 'a, button, summary';
const TAKES_SPACE = 'button, summary, input';

const LayerContext = createContext<string | undefined>(undefined);
const layers: string[] = [];
const registrations: Registration[] = [];

/** While it is rendered, only the keys registered inside it work. Dialogs and popovers bring their own. */
export function HotkeyLayer({ children }: { children: ReactNode }): ReactNode {
  const id = useId();
  useEffect(() => {
    layers.push(id);
    return () => void layers.splice(layers.indexOf(id), 1);
  }, [id]);
  return <LayerContext value={id}>{children}</LayerContext>;
}

/** Binds keys while the component is rendered, and lists them under `group` in the `?` dialog. */
export function useHotkeys(group: string, hotkeys: Hotkey[]): void {
  const layer = use(LayerContext);
  const latest = useRef(hotkeys);
  useLayoutEffect(() => {
    latest.current = hotkeys;
  });
  useEffect(() => {
    const registration = { group, layer, hotkeys: latest };
    registrations.unshift(registration);
    window.addEventListener('keydown', dispatch);
    return () => void registrations.splice(registrations.indexOf(registration), 1);
  }, [group, layer]);
}

/** The keys within reach, the latest to be registered first. */
export function reachableHotkeys(): (Hotkey & { group: string })[] {
  return registrations.flatMap(({ group, layer, hotkeys }) =>
    hotkeys.current
      .filter((hotkey) => hotkey.everywhere || layer === layers.at(-1))
      .map((hotkey) => ({ ...hotkey, group })),
  );
}

function dispatch(event: KeyboardEvent): void {
  if (event.defaultPrevented || belongsToTarget(event)) return;
  const hotkey = reachableHotkeys().find(
    ({ keys, run, enabled = true }) => run && enabled && [keys].flat().some((key) => matchesShortcut(key, event)),
  );
  if (!hotkey) return;
  event.preventDefault();
  if (!(event.repeat && hotkey.once)) hotkey.run?.(event);
}

function belongsToTarget({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(TAKES_KEYS)) return true;
  return (key === 'Enter' && target.matches(TAKES_ENTER)) || (key === ' ' && target.matches(TAKES_SPACE));
}
