import type { AppSwitch } from '@framecap/shared/model/context';
import { CONSENT_ACTIVITY } from '@framecap/shared/wire/components';
import { type PhoneShell, sh } from '../devices/phone-shell.ts';

export type Foreground = Omit<AppSwitch, 'timestamp'>;

export const UNKNOWN_FOREGROUND: Foreground = { app: null, activity: null, appVersion: null };

const RESUMED = /(\w*)ResumedActivity[:=] ?ActivityRecord\{\S+ u\d+ ([\w.]{1,255})\/([^\s}]{1,500})/g;
const CONSENT_WINDOW = CONSENT_ACTIVITY.replace('/', '');
const LIMITS = { timeout: 5000, maxBytes: 64 * 1024 };

/** Null between two activities, and on the lock screen. */
export function parseResumed(dump: string): { app: string; activity: string } | null {
  const matches = [...dump.matchAll(RESUMED)];
  // Each task may name its own resumed activity; the bare label is the one with the focus.
  const [, , app, activity] = matches.findLast(([, prefix]) => prefix === '') ?? matches[0] ?? [];
  if (!app || !activity) return null;
  return { app, activity: activity.startsWith('.') ? app + activity : activity };
}

/** An updated system app is listed twice, the update first. */
export function parseVersion(dump: string): string | null {
  const name = /versionName=(.{1,100})/.exec(dump)?.[1]?.trim();
  const code = /versionCode=(\d{1,19})/.exec(dump)?.[1];
  if (!name || name === 'null') return code ?? null;
  return code ? `${name} (${code})` : name;
}

/** The version is read again at each change of app, as a tester may have installed a new build. */
export async function readForeground(
  shell: PhoneShell,
  last: Foreground,
  signal: AbortSignal,
): Promise<Foreground | null> {
  const { output } = await shell.run('dumpsys activity activities | grep ResumedActivity', { ...LIMITS, signal });
  const resumed = parseResumed(output.toString());
  // The agent's consent window is invisible, and gone at once.
  if (!resumed || resumed.activity === CONSENT_WINDOW) return null;
  if (resumed.app === last.app) return { ...resumed, appVersion: last.appVersion };
  const dump = await shell.run(sh`dumpsys package ${resumed.app} | grep -E 'version(Name|Code)='`, {
    ...LIMITS,
    signal,
  });
  return { ...resumed, appVersion: parseVersion(dump.output.toString()) };
}
