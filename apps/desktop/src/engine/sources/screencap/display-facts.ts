import type { Size } from '@framecap/shared/pixels/geometry';
import type { PhoneShell } from '../../devices/phone-shell.ts';

/** Android's usual height, for a phone whose dump shows none. */
const USUAL_STATUS_BAR_DP = 24;
const BASE_DENSITY = 160;

/** The second name is Samsung's, on Android 11. */
const ASLEEP = /(?:mWakefulness|getWakefulnessLocked\(\))=(?:Asleep|Dozing)/;

/** Newest first. Each captures where the status bar ends. */
const STATUS_BAR_PATTERNS = [
  /InsetsSource\b.*\b[mt][Ty]\w+=(?:statusBars|ITYPE_STATUS_BAR) m?[fF]rame=\[\d+,0\]\[\d+,(\d+)\]/,
  /\bmStable=\[\d+,(\d+)\]/,
  /\bmStable=\(\d+,(\d+)\)/,
];

export function parseStatusBarHeight(windowDump: string): number | null {
  const height = STATUS_BAR_PATTERNS.map((pattern) => pattern.exec(windowDump)?.[1]).find(Boolean);
  return height === undefined ? null : Number(height);
}

/**
 * The display to ask for, on a phone that has several: its default may be the dark one. Ids are too large for a
 * number, so they stay text.
 */
export function parseLitDisplay(ids: string, displayDump: string): string | null {
  const known = [...ids.matchAll(/^Display (\d+)/gm)].map((match) => match[1]);
  if (known.length < 2) return null;
  const lit = [...displayDump.matchAll(/uniqueId="local:(\d+)".*\bstate ON\b/g)].map((match) => match[1]);
  return lit.find((id) => known.includes(id)) ?? known[0] ?? null;
}

/** Asks the phone about its display. What it will not tell gets a likely default, so that capture goes on. */
export class DisplayFacts {
  readonly #shell: PhoneShell;

  constructor(shell: PhoneShell) {
    this.#shell = shell;
  }

  async isAwake(signal: AbortSignal): Promise<boolean> {
    return !ASLEEP.test(await this.#ask('dumpsys power | grep Wakefulness', signal));
  }

  async litDisplay(signal: AbortSignal): Promise<string | null> {
    const [ids, displays] = await Promise.all([
      this.#ask('dumpsys SurfaceFlinger --display-id | grep HWC', signal),
      this.#ask('dumpsys display | grep DisplayDeviceInfo', signal),
    ]);
    return parseLitDisplay(ids, displays);
  }

  async layout(signal: AbortSignal): Promise<{ density: number; statusBarHeight: number }> {
    const [windows, densities] = await Promise.all([
      this.#ask(`dumpsys window | grep -E 'mStable=|statusBars|ITYPE_STATUS_BAR'`, signal),
      this.#ask('wm density', signal),
    ]);
    // An override, if the user has set one, is listed last.
    const density = Number([...densities.matchAll(/density: (\d{1,4})\b/g)].at(-1)?.[1] ?? 0);
    const usual = Math.round((USUAL_STATUS_BAR_DP * density) / BASE_DENSITY);
    return { density, statusBarHeight: parseStatusBarHeight(windows) ?? usual };
  }

  async size(signal: AbortSignal): Promise<Size | null> {
    const [, width, height] =
      [...(await this.#ask('wm size', signal)).matchAll(/size: ([1-9]\d{0,3})x([1-9]\d{0,3})\b/g)].at(-1) ?? [];
    return width && height ? { width: Number(width), height: Number(height) } : null;
  }

  async #ask(script: string, signal: AbortSignal): Promise<string> {
    return (await this.#shell.run(script, { signal })).output.toString();
  }
}
