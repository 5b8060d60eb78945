import { parseOptions } from '@framecap/shared/options/check-options';
import { isRecord } from '@framecap/shared/options/rules';
import type { CaptureOptions } from '@framecap/shared/options/schema';

export const DEFAULT_OPTIONS: CaptureOptions = parseOptions({});

/** `path` is written with dots, as in `overlays.0.style.color`. */
export function valueAt(root: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root);
}

/** A copy with one value changed. `undefined` takes out a key, or an item of a list. */
export function withValue<Root>(root: Root, path: string, value: unknown): Root {
  const [key = '', ...rest] = path.split('.');
  const next = rest.length > 0 ? withValue(valueAt(root, key), rest.join('.'), value) : value;
  if (Array.isArray(root)) return root.toSpliced(Number(key), 1, ...(next === undefined ? [] : [next])) as Root;
  const copy: Record<string, unknown> = { ...root, [key]: next };
  if (next === undefined) delete copy[key];
  return copy as Root;
}

/** Only what differs from the defaults: the shortest file that gives these options. */
export function withoutDefaults(value: unknown, defaults: unknown = DEFAULT_OPTIONS): unknown {
  if (!isRecord(value) || !isRecord(defaults)) return value;
  const changed = Object.entries(value).filter(([key, each]) => !sameOptions(each, defaults[key]));
  return Object.fromEntries(changed.map(([key, each]) => [key, withoutDefaults(each, defaults[key] ?? null)]));
}

/** For checked options, whose keys come in the schema's order. */
export function sameOptions(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function optionsText(options: CaptureOptions): string {
  return `${JSON.stringify(withoutDefaults(options), null, 2)}\n`;
}
