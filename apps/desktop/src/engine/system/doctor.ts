import { statfs } from 'node:fs/promises';
import { messageOf } from '@framecap/shared/errors';
import type { AdbStatus, Device } from '@framecap/shared/model/device';
import type { Finding } from '@framecap/shared/model/system';
import { findAdb } from '../devices/find-adb.ts';
import { findAgentApk } from '../runtime/resources.ts';
import type { Surroundings } from '../runtime/surroundings.ts';
import { adbVersion } from './adb-version.ts';
import { readAgentBuild } from './agent-build.ts';
import * as judge from './findings.ts';
import type { SettingsStore } from './settings-store.ts';
import { nearestExisting } from './typed-path.ts';

export interface Patient {
  surroundings: Surroundings;
  settings: SettingsStore;
  /** The doctor may be called during a capture, so it leaves reading every image to `library check`. */
  library: { directory: string; survey(): Promise<judge.LibraryReport> };
  devices: { ready(): Promise<void>; adbStatus(): AdbStatus; list(): Device[] };
}

/** Looks at everything that a capture depends on, and changes nothing. One check that fails never hides the others. */
export async function runDoctor({
  surroundings: { env, home },
  settings,
  library,
  devices,
}: Patient): Promise<Finding[]> {
  const checks: Record<string, () => Promise<judge.Verdict[]>> = {
    async adb() {
      const configured = settings.get().adbPath;
      const path = findAdb({ configured, env, home });
      const [version] = await Promise.all([path && adbVersion(path), devices.ready()]);
      return [judge.adb(devices.adbStatus(), { configured, path, version })];
    },
    async phones() {
      await devices.ready();
      return judge.phones(devices.list());
    },
    agent: async () => [judge.agent(readAgentBuild(env), findAgentApk(env)?.versionName)],
    async disk() {
      const { bavail, bsize } = await statfs(nearestExisting(library.directory));
      return [judge.disk(bavail * bsize)];
    },
    library: async () => [judge.library(library.directory, await library.survey())],
    settings: async () => judge.settings(settings.problem()),
  };
  const findings = Object.entries(checks).map(async ([subject, check]) => {
    const verdicts = await check().catch((error: unknown) => [judge.problem(messageOf(error), null)]);
    return verdicts.map((verdict) => ({ subject, ...verdict }));
  });
  return (await Promise.all(findings)).flat();
}
