import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FramecapError, messageOf } from '@framecap/shared/errors';
import { type Settings, settingsSchema } from '@framecap/shared/model/settings';

export interface SettingsStore {
  get(): Settings;
  update(changes: Partial<Settings>): Settings;
  /** What is wrong with the file, if defaults stand in for any of it. */
  problem(): string | null;
}

const DEFAULTS: Settings = {
  libraryDirectory: null,
  adbPath: null,
  theme: 'system',
  defaultPreset: null,
  unattended: false,
  phones: {},
};

/** Reads the file at each call, since engines on different libraries share it. */
export function openSettings(home: string): SettingsStore {
  const path = join(home, 'settings.json');
  return {
    get: () => read(path).settings,
    problem: () => read(path).problem,
    update(changes) {
      const { stored, settings, problem } = read(path);
      const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined));
      const next = { ...settings, ...given };
      try {
        mkdirSync(home, { recursive: true, mode: 0o700 });
        if (problem) copyFileSync(path, `${path}.damaged`);
        const draft = `${path}.${process.pid}.tmp`;
        // Keys that a newer version wrote are kept.
        writeFileSync(draft, `${JSON.stringify({ ...stored, ...next }, null, 2)}\n`, { mode: 0o600, flush: true });
        renameSync(draft, path);
      } catch (cause) {
        const message = `The settings could not be saved (${messageOf(cause)}). Check that ${home} is writable.`;
        throw new FramecapError('STORAGE_ERROR', message, { cause });
      }
      return next;
    },
  };
}

function read(path: string): { stored: object; settings: Settings; problem: string | null } {
  let stored: Record<string, unknown>;
  try {
    stored = { ...JSON.parse(new TextDecoder().decode(readFileSync(path))) };
  } catch (error) {
    const absent = (error as NodeJS.ErrnoException).code === 'ENOENT';
    return { stored: {}, settings: DEFAULTS, problem: absent ? null : `${path} cannot be read: ${messageOf(error)}` };
  }
  const settings: Record<string, unknown> = { ...DEFAULTS };
  const invalid: string[] = [];
  for (const [key, schema] of Object.entries(settingsSchema.shape)) {
    if (!(key in stored)) continue;
    if (schema.safeParse(stored[key]).success) settings[key] = stored[key];
    else invalid.push(key);
  }
  const problem = invalid.length > 0 ? `${path} has an invalid ${invalid.join(' and ')}.` : null;
  return { stored, settings: settings as Settings, problem };
}
