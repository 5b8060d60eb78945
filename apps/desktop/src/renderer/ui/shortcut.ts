/** A shortcut is a `KeyboardEvent.key` (or `Space`) after any of `Mod+`, `Alt+` and `Shift+`. Mod is Ctrl or Command. */

export type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const isMac = /Mac/.test(navigator.userAgent);
const CAPS: Record<string, string> = {
  Mod: isMac ? '⌘' : 'Ctrl',
  Alt: isMac ? '⌥' : 'Alt',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

function partsOf(shortcut: string): string[] {
  return shortcut.split(/\+(?=.)/);
}

export function keyCaps(shortcut: string): string[] {
  return partsOf(shortcut).map((part) => CAPS[part] ?? (part.length === 1 ? part.toUpperCase() : part));
}

export function matchesShortcut(shortcut: string, press: KeyPress): boolean {
  const parts = partsOf(shortcut);
  const key = parts.pop() ?? '';
  // Whether a sign or a digit needs Shift depends on the keyboard's layout.
  const anyShift = /^[^a-z]$/i.test(key);
  return (
    (press.key === ' ' ? 'space' : press.key.toLowerCase()) === key.toLowerCase() &&
    parts.includes('Mod') === (press.ctrlKey || press.metaKey) &&
    parts.includes('Alt') === press.altKey &&
    (anyShift || parts.includes('Shift') === press.shiftKey)
  );
}
